import { Group, Text } from '@mantine/core';

/** A row of headline figures, by label. */
export const Figures = ({ figures }: { figures: Record<string, string | number> }) => (
  <Group component="dl" m={0} gap="0.5rem 2.5rem">
    {Object.entries(figures).map(([label, value]) => (
      <div key={label}>
        <Text component="dt" size="xs" c="dimmed">
          {label}
        </Text>
        <Text component="dd" fz="1.4rem" fw={600} className="text">
          {value.toLocaleString()}
        </Text>
      </div>
    ))}
  </Group>
);
