import { createRootRoute, createRoute, createRouter, lazyRouteComponent } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { SERVER_ROOT } from './api/request';
import { NotFound } from './parts/page';
import { Session } from './session/session';

const root = createRootRoute({ component: Session, notFoundComponent: NotFound });

/** Each screen is fetched when it is first shown. */
const screen = (path: string, load: () => Promise<{ default: () => ReactNode }>) =>
  createRoute({ getParentRoute: () => root, path, component: lazyRouteComponent(load) });

export const router = createRouter({
  basepath: `${SERVER_ROOT.pathname}admin`,
  routeTree: root.addChildren([
    screen('/', () => import('./home/home')),
    screen('/products', () => import('./products/product-list')),
    screen('/products/new', () => import('./products/new-product')),
    screen('/products/$id', () => import('./products/product-page')),
    screen('/users', () => import('./users/user-list')),
    screen('/users/new', () => import('./users/new-user')),
    screen('/users/$id', () => import('./users/user-page')),
    screen('/orders', () => import('./orders/order-list')),
    screen('/orders/$id', () => import('./orders/order-page')),
    screen('/import', () => import('./import/import-page')),
    screen('/history', () => import('./history/change-set-list')),
    screen('/history/$id', () => import('./history/change-set-page')),
    screen('/keys', () => import('./keys/key-list')),
    screen('/webhooks', () => import('./webhooks/webhook-list')),
  ]),
  // The router's own form would read a search for 007 as a number.
  parseSearch: (text) => Object.fromEntries(new URLSearchParams(text)),
  stringifySearch(search: Record<string, string | undefined>) {
    const given = Object.entries(search).filter((entry): entry is [string, string] => Boolean(entry[1]));
    return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
  },
});
