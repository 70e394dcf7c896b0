import { Anchor, Button, type ButtonProps } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

interface Target {
  to: string;
  search?: Record<string, string>;
  children: ReactNode;
}

export const TextLink = ({ to, search, children }: Target) => (
  <Anchor
    inherit
    fw={500}
    className="text"
    renderRoot={(props) => <Link to={to} search={search} {...props} />}
  >
    {children}
  </Anchor>
);

export const ButtonLink = ({ to, search, ...button }: Target & ButtonProps) => (
  <Button {...button} renderRoot={(props) => <Link to={to} search={search} {...props} />} />
);
