import { AccountResolver } from './accounts/account.resolver.js';
import { ResetResolver } from './accounts/reset/reset.resolver.js';
import { ChangeResolver, HistoryResolver } from './history/history.resolver.js';
import { LiveResolver } from './live/live.resolver.js';
import { NodeResolver } from './nodes/node.resolver.js';
import { CartResolver } from './orders/cart.resolver.js';
import { OrderItemResolver, OrderResolver, UserOrdersResolver } from './orders/order.resolver.js';
import { ProductFacetsResolver, ProductResolver } from './products/product.resolver.js';
import { VariantResolver } from './products/variant.resolver.js';
import { ActorResolver } from './records/actor.resolver.js';
import { ProductReviewsResolver, ReviewResolver, UserReviewsResolver } from './reviews/review.resolver.js';
import { SalesResolver } from './sales/sales.resolver.js';
import { StockResolver } from './stock/stock.resolver.js';
import { StoreResolver } from './store/store.resolver.js';
import { ExportResolver } from './transfers/export/export.resolver.js';
import { ImportResolver } from './transfers/import/import.resolver.js';
import { UserResolver } from './users/user.resolver.js';
import { WebhookResolver } from './webhooks/webhook.resolver.js';

export const FEATURE_RESOLVERS = [
  UserResolver,
  ProductResolver,
  ProductFacetsResolver,
  ExportResolver,
  ImportResolver,
  AccountResolver,
  ResetResolver,
  OrderResolver,
  OrderItemResolver,
  UserOrdersResolver,
  CartResolver,
  ReviewResolver,
  ProductReviewsResolver,
  UserReviewsResolver,
  ActorResolver,
  VariantResolver,
  StockResolver,
  HistoryResolver,
  ChangeResolver,
  NodeResolver,
  SalesResolver,
  StoreResolver,
  WebhookResolver,
  LiveResolver,
] as const;
