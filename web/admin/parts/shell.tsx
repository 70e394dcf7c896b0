import {
  ActionIcon,
  Anchor,
  Badge,
  Group,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { Link, Outlet } from '@tanstack/react-router';
import {
  History,
  House,
  KeyRound,
  LogOut,
  Moon,
  Package,
  ReceiptText,
  Sun,
  Upload,
  Users,
  Warehouse,
  Webhook,
} from 'lucide-react';
import { switchKey } from '../../shared/key';
import { useStore } from '../session/store';

const PLACES = [
  { to: '/', label: 'Home', Icon: House },
  { to: '/products', label: 'Products', Icon: Package },
  { to: '/users', label: 'Users', Icon: Users },
  { to: '/orders', label: 'Orders', Icon: ReceiptText },
  { to: '/import', label: 'Import', Icon: Upload, isForAdmins: true },
  { to: '/history', label: 'History', Icon: History },
  { to: '/keys', label: 'API keys', Icon: KeyRound },
  { to: '/webhooks', label: 'Webhooks', Icon: Webhook, isForAdmins: true },
];

export const Brand = ({ px }: { px?: string }) => (
  <Group gap="xs" px={px}>
    <Warehouse size={22} color="var(--accent)" />
    <Text fw={700} size="lg">
      Stockroom
    </Text>
  </Group>
);

export function Shell() {
  const { canChange } = useStore();
  const { toggleColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <div className="shell">
      <header>
        <Anchor
          className="skip-link"
          component="button"
          onClick={() => document.querySelector('main')?.focus()}
        >
          Skip to the content
        </Anchor>
        <Brand px="sm" />
        <nav aria-label="Sections">
          {PLACES.filter(({ isForAdmins }) => canChange || !isForAdmins).map(({ to, label, Icon }) => (
            <Link key={to} to={to} activeOptions={{ exact: to === '/', includeSearch: false }}>
              <Icon size={18} />
              {label}
            </Link>
          ))}
        </nav>
        <Group gap="xs" px="sm">
          <ActionIcon
            variant="default"
            size="lg"
            aria-label={isDark ? 'Light mode' : 'Dark mode'}
            onClick={toggleColorScheme}
          >
            {isDark ? <Sun size={16} /> : <Moon size={16} />}
          </ActionIcon>
          <ActionIcon
            variant="default"
            size="lg"
            aria-label="Sign out"
            title="Sign out"
            onClick={() => switchKey(null)}
          >
            <LogOut size={16} />
          </ActionIcon>
          {!canChange && <Badge color="gray">Read only</Badge>}
        </Group>
      </header>
      <main tabIndex={-1}>
        <Outlet />
      </main>
    </div>
  );
}
