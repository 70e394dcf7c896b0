/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** What an API key may do. */
export type Access =
  /** Everything. */
  | 'ADMIN'
  /** Read everything, change nothing. */
  | 'READER';

/** A postal address. */
export type AddressInput = {
  /** City or town. Rules: 1 to 100 characters. */
  city: string;
  /** The country's name or code. Rules: 1 to 100 characters. */
  country: string;
  /** Who receives post there. Rules: at most 100 characters. */
  name?: string | null | undefined;
  /** A phone number for deliveries, in any form. Rules: at most 50 characters. */
  phone?: string | null | undefined;
  /** Postal code. Rules: 1 to 20 characters. */
  postalCode: string;
  /** State, province or county. Rules: at most 100 characters. */
  state?: string | null | undefined;
  /** Street and number. Rules: 1 to 200 characters. */
  street: string;
};

/** What happened to a record. */
export type ChangeAction =
  /** It was created, or restored by an undo. */
  | 'CREATED'
  /** It was deleted. */
  | 'DELETED'
  /** It was changed. */
  | 'UPDATED';

/** Conditions on changes, all of which must hold. */
export type ChangeFilter = {
  /** Is part of this change set. */
  changeSetId?: string | number | null | undefined;
  /** Is to one of these kinds of record. Rules: at most 10 items. */
  kinds?: Array<RecordKind> | null | undefined;
  /** Is to this record. */
  recordId?: string | number | null | undefined;
};

/** A new product. */
export type CreateProductInput = {
  /** Its EAN, UPC, ISBN or other barcode. Rules: 1 to 100 characters; no control characters. */
  barcode?: string | null | undefined;
  /** Its place in the catalogue, matched in any case. Rules: 1 to 200 characters. */
  category?: string | null | undefined;
  /** What one unit costs the store. Hidden from the public. Rules: above 0; at most 1000000. */
  costPrice?: number | string | null | undefined;
  /** Any text. Rules: at most 20000 characters. */
  description?: string | null | undefined;
  /** Its pictures, in order. Rules: at most 50 items. */
  images?: Array<ImageInput> | null | undefined;
  /** An unavailable product cannot be ordered. */
  isAvailable?: boolean;
  /** An unpublished product exists only for staff. */
  isPublished?: boolean;
  /** The store's own facts, such as a book's author. Public. Rules: an object of at most 16384 bytes and 10 levels. */
  metadata?: unknown;
  /** Its name in the catalogue. Rules: 1 to 255 characters. */
  name: string;
  /** What one unit sells for. Rules: above 0; at most 1000000; above `costPrice`. */
  price: number | string;
  /** Stock-keeping unit, unique among products in any case. Rules: 1 to 100 characters; no control characters. */
  sku?: string | null | undefined;
  /** Its unique name in a URL. Without one, it is made from the name. Rules: 1 to 255 characters; more than dots, and no white space, /, \, ?, # or %; lower-cased. */
  slug?: string | null | undefined;
  /** Units in stock. With variants, their sum takes its place. Rules: at least 0. */
  stockCount?: number;
  /** Labels to filter by. Rules: at most 50 items; each 1 to 100 characters; repeats are dropped. */
  tags?: Array<string> | null | undefined;
  /** All its forms. Rules: at most 250 items. */
  variants?: Array<VariantInput> | null | undefined;
};

/** A new user. */
export type CreateUserInput = {
  /** The first is the primary address. Rules: at most 10 items. */
  addresses?: Array<AddressInput> | null | undefined;
  /** Age in years. Rules: at least 18; at most 65. */
  age: number;
  /** A few words about the user. Rules: at most 500 characters. */
  bio?: string | null | undefined;
  /** Unique. Rules: an e-mail address whose domain has a dot; lower-cased. */
  email: string;
  /** An inactive user cannot log in. */
  isActive?: boolean;
  /** Full name. Rules: 1 to 100 characters. */
  name: string;
  /** Lets the user log in. Never returned. Rules: 8 to 128 characters; a digit; a capital letter; must not contain the username. */
  password?: string | null | undefined;
  /** Phone number, in any form. Rules: at most 50 characters. */
  phone?: string | null | undefined;
  /** Free text. It grants nothing. Rules: at most 50 characters. */
  role?: string | null | undefined;
  /** Unique in any case. Rules: 3 to 50 characters; only the letters A to Z, digits and _. */
  username?: string | null | undefined;
};

/** A new webhook. */
export type CreateWebhookInput = {
  /** The kinds of record to hear of. Null for all. Rules: at most 10 items; at least 1 item; repeats are dropped. */
  kinds?: Array<RecordKind> | null | undefined;
  /** Where to post changes. Rules: no user name or password; an http or https URL; at most 2000 characters. */
  url: string;
};

/** How a file is written. */
export type CsvFormat =
  /** With a byte-order mark, so that Excel reads accents. */
  | 'EXCEL'
  /** With a byte-order mark, semicolons and decimal commas. */
  | 'EXCEL_SEMICOLON'
  /** RFC 4180: UTF-8, commas, CRLF, no byte-order mark. */
  | 'STANDARD'
  /** An Excel workbook. A file name that ends in .xlsx chooses it too. */
  | 'XLSX';

/** A picture of a product. */
export type ImageInput = {
  /** What the picture shows. Rules: at most 512 characters. */
  alt?: string | null | undefined;
  /** Where the picture is. Rules: an http or https URL; at most 2048 characters. */
  url: string;
};

/** What a file holds. */
export type ImportKind =
  /** Products. */
  | 'PRODUCTS'
  /** Users. */
  | 'USERS';

/** What an import or an undo does about records with problems. */
export type OnError =
  /** Store nothing, and fail with the problems. */
  | 'ABORT'
  /** Store the others, and list the problems. */
  | 'SKIP';

/** One thing that sets a variant apart. */
export type OptionInput = {
  /** Which property. Rules: 1 to 255 characters; no control characters. */
  name: string;
  /** Its value. Rules: 1 to 255 characters; no control characters. */
  value: string;
};

/** Conditions on orders, all of which must hold. */
export type OrderFilter = {
  /** Created at or after this moment, or this day in UTC. */
  createdAfter?: string | null | undefined;
  /** Created at or before this moment, or this day in UTC. */
  createdBefore?: string | null | undefined;
  /** Has this number, with or without #, or is of a user whom this search finds today. Rules: at most 200 characters. */
  search?: string | null | undefined;
  /** Has this status. */
  status?: OrderStatus | null | undefined;
  /** Created or last changed at or after this moment, or this day in UTC. */
  updatedAfter?: string | null | undefined;
  /** Is this user's. */
  userId?: string | number | null | undefined;
};

/** One step of a sort. `id` breaks every tie. */
export type OrderSort = {
  /** Which way. */
  direction?: SortDirection;
  /** What to sort by. */
  field: OrderSortField;
};

/** What orders can be sorted by. */
export type OrderSortField =
  /** Moment of creation. */
  | 'CREATED_AT'
  /** Number. */
  | 'NUMBER'
  /** Total. */
  | 'TOTAL';

/** How far an order has come. */
export type OrderStatus =
  /** Final. Its stock was returned, but for each item's `unreturnedQuantity`. */
  | 'CANCELLED'
  /** Final. */
  | 'DELIVERED'
  /** May become SHIPPED or CANCELLED. */
  | 'PAID'
  /** Placed, with its stock taken. May become PAID or CANCELLED. */
  | 'PENDING'
  /** May become DELIVERED. */
  | 'SHIPPED';

/** Conditions on products, all of which must hold. `search` reads name, SKU, barcode, category, tags and description, and the names, SKUs and barcodes of variants. */
export type ProductFilter = {
  /** Is in this category, in any case. */
  category?: string | null | undefined;
  /** Created at or after this moment, or this day in UTC. */
  createdAfter?: string | null | undefined;
  /** Created at or before this moment, or this day in UTC. */
  createdBefore?: string | null | undefined;
  /** Has one of these ids. Rules: at most 1000 items. */
  ids?: Array<string | number> | null | undefined;
  /** Is available, or is not. */
  isAvailable?: boolean | null | undefined;
  /** Is published, or is not. */
  isPublished?: boolean | null | undefined;
  /** Has such a variant or, without variants, is such an item. */
  item?: StockItemFilter | null | undefined;
  /** Has a `price` of at most this. Rules: at least 0; at most 1000000000000. */
  maxPrice?: number | string | null | undefined;
  /** Has a `price` of at least this. Rules: at least 0; at most 1000000000000. */
  minPrice?: number | string | null | undefined;
  /** Does not match this. */
  not?: ProductFilter | null | undefined;
  /** Matches at least one of these. */
  or?: Array<ProductFilter> | null | undefined;
  /** Holds every word, in any case and with or without accents. Rules: at most 200 characters. */
  search?: string | null | undefined;
  /** Has this stock status. */
  stockStatus?: StockStatus | null | undefined;
  /** Has all of these tags, in any case. Rules: at most 50 items. */
  tags?: Array<string> | null | undefined;
  /** Created or last changed at or after this moment, or this day in UTC. */
  updatedAfter?: string | null | undefined;
};

/** One step of a sort. `id` breaks every tie. */
export type ProductSort = {
  /** Which way. */
  direction?: SortDirection;
  /** What to sort by. */
  field: ProductSortField;
};

/** What products can be sorted by. */
export type ProductSortField =
  /** Category, without regard to case or accents. */
  | 'CATEGORY'
  /** Moment of creation. */
  | 'CREATED_AT'
  /** Name, without regard to case or accents. */
  | 'NAME'
  /** Price. */
  | 'PRICE'
  /** Units in stock. */
  | 'STOCK_COUNT'
  /** Moment of the last change. */
  | 'UPDATED_AT';

/** The kinds of record that have a history. */
export type RecordKind =
  /** An order. */
  | 'ORDER'
  /** A product, with its variants. */
  | 'PRODUCT'
  /** A review. */
  | 'REVIEW'
  /** A user. */
  | 'USER';

/** What sales are added up by. */
export type SalesInterval =
  /** Days. */
  | 'DAY'
  /** Calendar months. */
  | 'MONTH'
  /** Weeks, from Monday to Sunday. */
  | 'WEEK';

/** Which way a sort runs. Nulls come last either way. */
export type SortDirection =
  /** Lowest first. */
  | 'ASC'
  /** Highest first. */
  | 'DESC';

/** Why stock moved. */
export type StockCause =
  /** By `adjustStock`. */
  | 'ADJUSTMENT'
  /** Returned from a cancelled order. */
  | 'CANCELLATION'
  /** By an import. */
  | 'IMPORT'
  /** A new item's first count. */
  | 'OPENING'
  /** Taken for an order. */
  | 'ORDER'
  /** An earlier change was taken back. */
  | 'UNDO'
  /** A product or variant was changed or deleted. */
  | 'UPDATE';

/** Names one item by `sku`, by `barcode` or by its ids, and changes its stock either `by` or `to`. */
export type StockChange = {
  /** The item's barcode. */
  barcode?: string | null | undefined;
  /** Units received or, below 0, lost. */
  by?: number | null | undefined;
  /** Refuse with CONFLICT unless this many are in stock. Rules: at least 0. */
  expectedCount?: number | null | undefined;
  /** The product. If it has variants, give `variantId`. */
  productId?: string | number | null | undefined;
  /** The item's SKU, in any case. */
  sku?: string | null | undefined;
  /** Units counted. Rules: at least 0. */
  to?: number | null | undefined;
  /** The variant. */
  variantId?: string | number | null | undefined;
};

/** Conditions on a variant, or a product without variants, all of which must hold. */
export type StockItemFilter = {
  /** Has this barcode. */
  barcode?: string | null | undefined;
  /** Sells for at most this. Rules: at least 0; at most 1000000000000. */
  maxPrice?: number | string | null | undefined;
  /** Has at most this many in stock. */
  maxStock?: number | null | undefined;
  /** Sells for at least this. Rules: at least 0; at most 1000000000000. */
  minPrice?: number | string | null | undefined;
  /** Has at least this many in stock. */
  minStock?: number | null | undefined;
  /** Has all of these options, in any case. Rules: at most 10 items. */
  options?: Array<OptionInput> | null | undefined;
  /** Has this SKU, in any case. */
  sku?: string | null | undefined;
};

/** How well something is stocked. */
export type StockStatus =
  /** More than 20. */
  | 'IN_STOCK'
  /** From 1 to 20. */
  | 'LOW_STOCK'
  /** None. */
  | 'OUT_OF_STOCK';

/** Changes to a product. An omitted field stays, null clears an optional one, and a list is replaced. */
export type UpdateProductInput = {
  /** Its EAN, UPC, ISBN or other barcode. Rules: 1 to 100 characters; no control characters. */
  barcode?: string | null | undefined;
  /** Its place in the catalogue, matched in any case. Rules: 1 to 200 characters. */
  category?: string | null | undefined;
  /** What one unit costs the store. Hidden from the public. Rules: above 0; at most 1000000. */
  costPrice?: number | string | null | undefined;
  /** Any text. Rules: at most 20000 characters. */
  description?: string | null | undefined;
  /** Its pictures, in order. Rules: at most 50 items. */
  images?: Array<ImageInput> | null | undefined;
  /** An unavailable product cannot be ordered. Rules: not null. */
  isAvailable?: boolean | null | undefined;
  /** An unpublished product exists only for staff. Rules: not null. */
  isPublished?: boolean | null | undefined;
  /** The store's own facts, such as a book's author. Public. Rules: an object of at most 16384 bytes and 10 levels. */
  metadata?: unknown;
  /** Its name in the catalogue. Rules: 1 to 255 characters; not null. */
  name?: string | null | undefined;
  /** What one unit sells for. Rules: above 0; at most 1000000; above `costPrice`; not null. */
  price?: number | string | null | undefined;
  /** Stock-keeping unit, unique among products in any case. Rules: 1 to 100 characters; no control characters. */
  sku?: string | null | undefined;
  /** Its unique name in a URL. Without one, it is made from the name. Rules: 1 to 255 characters; more than dots, and no white space, /, \, ?, # or %; lower-cased. */
  slug?: string | null | undefined;
  /** Units in stock. With variants, their sum takes its place. Rules: at least 0; not null. */
  stockCount?: number | null | undefined;
  /** Labels to filter by. Rules: at most 50 items; each 1 to 100 characters; repeats are dropped. */
  tags?: Array<string> | null | undefined;
  /** All its forms. Rules: at most 250 items. */
  variants?: Array<VariantInput> | null | undefined;
};

/** Changes to a user. An omitted field stays, and null clears an optional one. */
export type UpdateUserInput = {
  /** The first is the primary address. Rules: at most 10 items. */
  addresses?: Array<AddressInput> | null | undefined;
  /** Age in years. Rules: at least 18; at most 65; not null. */
  age?: number | null | undefined;
  /** A few words about the user. Rules: at most 500 characters. */
  bio?: string | null | undefined;
  /** Unique. Rules: an e-mail address whose domain has a dot; lower-cased; not null. */
  email?: string | null | undefined;
  /** An inactive user cannot log in. Rules: not null. */
  isActive?: boolean | null | undefined;
  /** Full name. Rules: 1 to 100 characters; not null. */
  name?: string | null | undefined;
  /** Lets the user log in. Never returned. Rules: 8 to 128 characters; a digit; a capital letter; must not contain the username. */
  password?: string | null | undefined;
  /** Phone number, in any form. Rules: at most 50 characters. */
  phone?: string | null | undefined;
  /** Free text. It grants nothing. Rules: at most 50 characters. */
  role?: string | null | undefined;
  /** Unique in any case. Rules: 3 to 50 characters; only the letters A to Z, digits and _. */
  username?: string | null | undefined;
};

/** Conditions on users, all of which must hold. `search` reads name, e-mail and username. */
export type UserFilter = {
  /** Has an address in this country, in any case. */
  country?: string | null | undefined;
  /** Created at or after this moment, or this day in UTC. */
  createdAfter?: string | null | undefined;
  /** Created at or before this moment, or this day in UTC. */
  createdBefore?: string | null | undefined;
  /** Has one of these ids. Rules: at most 1000 items. */
  ids?: Array<string | number> | null | undefined;
  /** Is active, or is not. */
  isActive?: boolean | null | undefined;
  /** Is at most this old. */
  maxAge?: number | null | undefined;
  /** Is at least this old. */
  minAge?: number | null | undefined;
  /** Does not match this. */
  not?: UserFilter | null | undefined;
  /** Matches at least one of these. */
  or?: Array<UserFilter> | null | undefined;
  /** Has this role, in any case. */
  role?: string | null | undefined;
  /** Holds every word, in any case and with or without accents. Rules: at most 200 characters. */
  search?: string | null | undefined;
  /** Created or last changed at or after this moment, or this day in UTC. */
  updatedAfter?: string | null | undefined;
};

/** One step of a sort. `id` breaks every tie. */
export type UserSort = {
  /** Which way. */
  direction?: SortDirection;
  /** What to sort by. */
  field: UserSortField;
};

/** What users can be sorted by. */
export type UserSortField =
  /** Age. Users without one come last. */
  | 'AGE'
  /** Moment of creation. */
  | 'CREATED_AT'
  /** E-mail address. */
  | 'EMAIL'
  /** Name, without regard to case or accents. */
  | 'NAME';

/** One size, colour or other form of a product. */
export type VariantInput = {
  /** Its EAN, UPC, ISBN or other barcode. Rules: 1 to 100 characters; no control characters. */
  barcode?: string | null | undefined;
  /** In an update, keeps this variant; its omitted fields stay. */
  id?: string | number | null | undefined;
  /** True for a new variant if omitted. Rules: not null. */
  isAvailable?: boolean | null | undefined;
  /** What sets it apart. Rules: 1 to 255 characters. */
  name: string;
  /** Its size, colour and so on. Rules: at most 10 items; each name once. */
  options?: Array<OptionInput> | null | undefined;
  /** Without one, it follows the product's price. Rules: above 0; at most 1000000. */
  price?: number | string | null | undefined;
  /** Stock-keeping unit. Variants may share one. Rules: 1 to 100 characters; no control characters. */
  sku?: string | null | undefined;
  /** Units in stock; 0 for a new variant if omitted. Rules: at least 0; not null. */
  stockCount?: number | null | undefined;
};

/** Why a webhook is paused. */
export type WebhookPauseReason =
  /** Attempts failed for about three days. `retryWebhook` goes on. */
  | 'FAILING'
  /** The receiver answered 410. `retryWebhook` goes on. */
  | 'GONE'
  /** Changes left history before they were sent. `retryWebhook` with `skipExpired` goes on. */
  | 'HISTORY_EXPIRED'
  /** Its secret was stored under another admin key. `rotateWebhookSecret` makes a new one. */
  | 'SECRET_UNREADABLE';

/** How a webhook is doing. */
export type WebhookStatus =
  /** Changes are sent as they come. */
  | 'ACTIVE'
  /** Nothing is sent. `pauseReason` says why. */
  | 'PAUSED'
  /** The last attempt failed, and another will follow. */
  | 'RETRYING';

export type ChangeDetailsFragment = { changeSetId: string, createdAt: string, kind: RecordKind, recordId: string, recordName: string | null, action: ChangeAction, actor: { name: string }, fields: Array<{ field: string, from: unknown, to: unknown }> };

export type ChangeSetDetailsFragment = { id: string, createdAt: string, label: string, count: number, canUndo: boolean, undoOf: string | null, actor: { name: string } };

export type ChangesQueryVariables = Exact<{
  filter?: ChangeFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type ChangesQuery = { changes: { nodes: Array<{ changeSetId: string, createdAt: string, kind: RecordKind, recordId: string, recordName: string | null, action: ChangeAction, actor: { name: string }, fields: Array<{ field: string, from: unknown, to: unknown }> }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type ChangeSetsQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type ChangeSetsQuery = { changeSets: { nodes: Array<{ id: string, createdAt: string, label: string, count: number, canUndo: boolean, undoOf: string | null, changes: { nodes: Array<{ recordName: string | null, fields: Array<{ field: string, from: unknown }> }> }, actor: { name: string } }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type ChangeSetQueryVariables = Exact<{
  id: string | number;
}>;


export type ChangeSetQuery = { changeSet: { id: string, createdAt: string, label: string, count: number, canUndo: boolean, undoOf: string | null, actor: { name: string } } | null };

export type UndoMutationVariables = Exact<{
  changeSetId: string | number;
  dryRun: boolean;
  onError: OnError;
}>;


export type UndoMutation = { undo: { undone: number, skipped: number, problems: Array<{ loc: Array<unknown>, msg: string }>, warnings: Array<{ loc: Array<unknown>, msg: string }> } };

export type HomeQueryVariables = Exact<{
  lowStock: number;
}>;


export type HomeQuery = { products: { nodes: Array<{ id: string }> }, orders: { nodes: Array<{ id: string, number: number, createdAt: string, userName: string, status: OrderStatus, total: number }> }, stockItems: { nodes: Array<{ name: string, stockCount: number, product: { id: string } }>, pageInfo: { hasNextPage: boolean } } };

export type SalesQueryVariables = Exact<{
  from: string;
  to: string;
  by: SalesInterval;
}>;


export type SalesQuery = { sales: { total: number, orderCount: number, periods: Array<{ start: string, total: number, orderCount: number }>, topProducts: Array<{ name: string }> } };

export type ImportFieldsQueryVariables = Exact<{
  kind: ImportKind;
}>;


export type ImportFieldsQuery = { importFields: Array<string> };

export type ApiKeysQueryVariables = Exact<{ [key: string]: never; }>;


export type ApiKeysQuery = { apiKeys: Array<{ id: string, name: string, access: Access, createdAt: string }> };

export type CreateApiKeyMutationVariables = Exact<{
  name: string;
  access: Access;
}>;


export type CreateApiKeyMutation = { createApiKey: { name: string, token: string } };

export type RevokeApiKeyMutationVariables = Exact<{
  id: string | number;
}>;


export type RevokeApiKeyMutation = { revokeApiKey: { id: string } };

export type OrderSummaryFragment = { id: string, number: number, createdAt: string, userName: string, status: OrderStatus, total: number };

export type OrdersQueryVariables = Exact<{
  filter?: OrderFilter | null | undefined;
  sort?: Array<OrderSort> | OrderSort | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type OrdersQuery = { orders: { nodes: Array<{ id: string, number: number, createdAt: string, userName: string, status: OrderStatus, total: number }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type OrderCountQueryVariables = Exact<{
  filter?: OrderFilter | null | undefined;
}>;


export type OrderCountQuery = { orders: { totalCount: number } };

export type OrderQueryVariables = Exact<{
  id: string | number;
}>;


export type OrderQuery = { order: { userEmail: string, note: string | null, id: string, number: number, createdAt: string, userName: string, status: OrderStatus, total: number, user: { id: string } | null, shippingAddress: { name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null }, billingAddress: { name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null } | null, items: Array<{ name: string, variantName: string | null, sku: string | null, unitPrice: number, quantity: number, total: number, unreturnedQuantity: number, product: { id: string } | null }> } | null };

export type SetOrderStatusMutationVariables = Exact<{
  id: string | number;
  status: OrderStatus;
}>;


export type SetOrderStatusMutation = { setOrderStatus: { id: string } };

export type ExportOrdersMutationVariables = Exact<{
  filename: string;
  format: CsvFormat;
  filter?: OrderFilter | null | undefined;
  sort?: Array<OrderSort> | OrderSort | null | undefined;
}>;


export type ExportOrdersMutation = { file: { downloadUrl: string } };

export type OrderChangesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type OrderChangesSubscription = { changes: { cursor: string } };

export type PagingFragment = { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null };

export type ProductDetailsFragment = { id: string, version: number, name: string, slug: string, price: number, costPrice: number | null, description: string | null, sku: string | null, barcode: string | null, category: string | null, tags: Array<string>, stockCount: number, isAvailable: boolean, isPublished: boolean, metadata: unknown, images: Array<{ url: string, alt: string | null }>, variants: Array<{ id: string, name: string, sku: string | null, barcode: string | null, ownPrice: number | null, stockCount: number, isAvailable: boolean, options: Array<{ name: string, value: string }> }> };

export type ProductsQueryVariables = Exact<{
  filter?: ProductFilter | null | undefined;
  sort?: Array<ProductSort> | ProductSort | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type ProductsQuery = { products: { nodes: Array<{ id: string, name: string, sku: string | null, category: string | null, stockCount: number, stockStatus: StockStatus, isAvailable: boolean, isPublished: boolean, updatedAt: string, priceRange: { min: number, max: number } }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type ProductCountQueryVariables = Exact<{
  filter?: ProductFilter | null | undefined;
}>;


export type ProductCountQuery = { products: { totalCount: number } };

export type ProductQueryVariables = Exact<{
  id: string | number;
}>;


export type ProductQuery = { product: { id: string, version: number, name: string, slug: string, price: number, costPrice: number | null, description: string | null, sku: string | null, barcode: string | null, category: string | null, tags: Array<string>, stockCount: number, isAvailable: boolean, isPublished: boolean, metadata: unknown, images: Array<{ url: string, alt: string | null }>, variants: Array<{ id: string, name: string, sku: string | null, barcode: string | null, ownPrice: number | null, stockCount: number, isAvailable: boolean, options: Array<{ name: string, value: string }> }> } | null };

export type CreateProductMutationVariables = Exact<{
  input: CreateProductInput;
}>;


export type CreateProductMutation = { createProduct: { id: string, version: number, name: string, slug: string, price: number, costPrice: number | null, description: string | null, sku: string | null, barcode: string | null, category: string | null, tags: Array<string>, stockCount: number, isAvailable: boolean, isPublished: boolean, metadata: unknown, images: Array<{ url: string, alt: string | null }>, variants: Array<{ id: string, name: string, sku: string | null, barcode: string | null, ownPrice: number | null, stockCount: number, isAvailable: boolean, options: Array<{ name: string, value: string }> }> } };

export type UpdateProductMutationVariables = Exact<{
  id: string | number;
  expectedVersion: number;
  input: UpdateProductInput;
}>;


export type UpdateProductMutation = { updateProduct: { id: string, version: number, name: string, slug: string, price: number, costPrice: number | null, description: string | null, sku: string | null, barcode: string | null, category: string | null, tags: Array<string>, stockCount: number, isAvailable: boolean, isPublished: boolean, metadata: unknown, images: Array<{ url: string, alt: string | null }>, variants: Array<{ id: string, name: string, sku: string | null, barcode: string | null, ownPrice: number | null, stockCount: number, isAvailable: boolean, options: Array<{ name: string, value: string }> }> } };

export type DeleteProductMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteProductMutation = { deleteProduct: { id: string } };

export type ExportProductsMutationVariables = Exact<{
  filename: string;
  format: CsvFormat;
  filter?: ProductFilter | null | undefined;
  sort?: Array<ProductSort> | ProductSort | null | undefined;
}>;


export type ExportProductsMutation = { file: { downloadUrl: string } };

export type MovementsQueryVariables = Exact<{
  productId: string | number;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type MovementsQuery = { stockMovements: { nodes: Array<{ id: string, createdAt: string, variantId: string | null, sku: string | null, change: number, stockCount: number, cause: StockCause, note: string | null, orderId: string | null, actor: { name: string } }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type AdjustStockMutationVariables = Exact<{
  change: StockChange;
  note?: string | null | undefined;
}>;


export type AdjustStockMutation = { adjustStock: Array<{ id: string }> };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { myAccess: Access, store: { currency: string | null, timeZone: string, lowStock: number, ageOptional: boolean } };

export type AddressDetailsFragment = { name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null };

export type UserDetailsFragment = { id: string, version: number, createdAt: string, email: string, name: string, age: number, phone: string | null, role: string | null, username: string | null, bio: string | null, isActive: boolean, addresses: Array<{ name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null }> };

export type UsersQueryVariables = Exact<{
  filter?: UserFilter | null | undefined;
  sort?: Array<UserSort> | UserSort | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
  last?: number | null | undefined;
  before?: string | null | undefined;
}>;


export type UsersQuery = { users: { nodes: Array<{ id: string, name: string, email: string, age: number, role: string | null, isActive: boolean, createdAt: string }>, pageInfo: { hasNextPage: boolean, hasPreviousPage: boolean, startCursor: string | null, endCursor: string | null } } };

export type UserCountQueryVariables = Exact<{
  filter?: UserFilter | null | undefined;
}>;


export type UserCountQuery = { users: { totalCount: number } };

export type UserQueryVariables = Exact<{
  id: string | number;
}>;


export type UserQuery = { user: { id: string, version: number, createdAt: string, email: string, name: string, age: number, phone: string | null, role: string | null, username: string | null, bio: string | null, isActive: boolean, addresses: Array<{ name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null }> } | null };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { id: string, version: number, createdAt: string, email: string, name: string, age: number, phone: string | null, role: string | null, username: string | null, bio: string | null, isActive: boolean, addresses: Array<{ name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null }> } };

export type UpdateUserMutationVariables = Exact<{
  id: string | number;
  expectedVersion: number;
  input: UpdateUserInput;
}>;


export type UpdateUserMutation = { updateUser: { id: string, version: number, createdAt: string, email: string, name: string, age: number, phone: string | null, role: string | null, username: string | null, bio: string | null, isActive: boolean, addresses: Array<{ name: string | null, street: string, city: string, state: string | null, postalCode: string, country: string, phone: string | null }> } };

export type DeleteUserMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteUserMutation = { deleteUser: { id: string } };

export type ExportUsersMutationVariables = Exact<{
  filename: string;
  format: CsvFormat;
  filter?: UserFilter | null | undefined;
  sort?: Array<UserSort> | UserSort | null | undefined;
}>;


export type ExportUsersMutation = { file: { downloadUrl: string } };

export type WebhooksQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhooksQuery = { webhooks: Array<{ id: string, url: string, kinds: Array<RecordKind> | null, status: WebhookStatus, pauseReason: WebhookPauseReason | null, backlog: number, nextAttemptAt: string | null, attempts: Array<{ createdAt: string, durationMs: number, count: number, status: number | null, error: string | null }> }> };

export type CreateWebhookMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook: { id: string, secret: string } };

export type RetryWebhookMutationVariables = Exact<{
  id: string | number;
  skipExpired: boolean;
}>;


export type RetryWebhookMutation = { retryWebhook: { id: string } };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: string | number;
}>;


export type RotateWebhookSecretMutation = { rotateWebhookSecret: { secret: string } };

export type DeleteWebhookMutationVariables = Exact<{
  id: string | number;
}>;


export type DeleteWebhookMutation = { deleteWebhook: { id: string } };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const ChangeDetailsFragmentDoc = new TypedDocumentString(`
    fragment ChangeDetails on Change {
  changeSetId
  createdAt
  actor {
    name
  }
  kind
  recordId
  recordName
  action
  fields {
    field
    from
    to
  }
}
    `, {"fragmentName":"ChangeDetails"}) as unknown as TypedDocumentString<ChangeDetailsFragment, unknown>;
export const ChangeSetDetailsFragmentDoc = new TypedDocumentString(`
    fragment ChangeSetDetails on ChangeSet {
  id
  createdAt
  actor {
    name
  }
  label
  count
  canUndo
  undoOf
}
    `, {"fragmentName":"ChangeSetDetails"}) as unknown as TypedDocumentString<ChangeSetDetailsFragment, unknown>;
export const OrderSummaryFragmentDoc = new TypedDocumentString(`
    fragment OrderSummary on Order {
  id
  number
  createdAt
  userName
  status
  total
}
    `, {"fragmentName":"OrderSummary"}) as unknown as TypedDocumentString<OrderSummaryFragment, unknown>;
export const PagingFragmentDoc = new TypedDocumentString(`
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}
    `, {"fragmentName":"Paging"}) as unknown as TypedDocumentString<PagingFragment, unknown>;
export const ProductDetailsFragmentDoc = new TypedDocumentString(`
    fragment ProductDetails on Product {
  id
  version
  name
  slug
  price
  costPrice
  description
  sku
  barcode
  category
  tags
  stockCount
  isAvailable
  isPublished
  metadata
  images {
    url
    alt
  }
  variants {
    id
    name
    sku
    barcode
    ownPrice
    stockCount
    isAvailable
    options {
      name
      value
    }
  }
}
    `, {"fragmentName":"ProductDetails"}) as unknown as TypedDocumentString<ProductDetailsFragment, unknown>;
export const AddressDetailsFragmentDoc = new TypedDocumentString(`
    fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}
    `, {"fragmentName":"AddressDetails"}) as unknown as TypedDocumentString<AddressDetailsFragment, unknown>;
export const UserDetailsFragmentDoc = new TypedDocumentString(`
    fragment UserDetails on User {
  id
  version
  createdAt
  email
  name
  age
  phone
  role
  username
  bio
  isActive
  addresses {
    ...AddressDetails
  }
}
    fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}`, {"fragmentName":"UserDetails"}) as unknown as TypedDocumentString<UserDetailsFragment, unknown>;
export const ChangesDocument = new TypedDocumentString(`
    query Changes($filter: ChangeFilter, $first: Int, $after: String, $last: Int, $before: String) {
  changes(
    filter: $filter
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    nodes {
      ...ChangeDetails
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment ChangeDetails on Change {
  changeSetId
  createdAt
  actor {
    name
  }
  kind
  recordId
  recordName
  action
  fields {
    field
    from
    to
  }
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<ChangesQuery, ChangesQueryVariables>;
export const ChangeSetsDocument = new TypedDocumentString(`
    query ChangeSets($first: Int, $after: String, $last: Int, $before: String) {
  changeSets(first: $first, after: $after, last: $last, before: $before) {
    nodes {
      ...ChangeSetDetails
      changes(first: 2) {
        nodes {
          recordName
          fields {
            field
            from
          }
        }
      }
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment ChangeSetDetails on ChangeSet {
  id
  createdAt
  actor {
    name
  }
  label
  count
  canUndo
  undoOf
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<ChangeSetsQuery, ChangeSetsQueryVariables>;
export const ChangeSetDocument = new TypedDocumentString(`
    query ChangeSet($id: ID!) {
  changeSet(id: $id) {
    ...ChangeSetDetails
  }
}
    fragment ChangeSetDetails on ChangeSet {
  id
  createdAt
  actor {
    name
  }
  label
  count
  canUndo
  undoOf
}`) as unknown as TypedDocumentString<ChangeSetQuery, ChangeSetQueryVariables>;
export const UndoDocument = new TypedDocumentString(`
    mutation Undo($changeSetId: ID!, $dryRun: Boolean!, $onError: OnError!) {
  undo(changeSetId: $changeSetId, dryRun: $dryRun, onError: $onError) {
    undone
    skipped
    problems {
      loc
      msg
    }
    warnings {
      loc
      msg
    }
  }
}
    `) as unknown as TypedDocumentString<UndoMutation, UndoMutationVariables>;
export const HomeDocument = new TypedDocumentString(`
    query Home($lowStock: Int!) {
  products(first: 1) {
    nodes {
      id
    }
  }
  orders(last: 8) {
    nodes {
      ...OrderSummary
    }
  }
  stockItems(filter: {maxStock: $lowStock}, sort: {field: STOCK_COUNT}, first: 8) {
    nodes {
      name
      stockCount
      product {
        id
      }
    }
    pageInfo {
      hasNextPage
    }
  }
}
    fragment OrderSummary on Order {
  id
  number
  createdAt
  userName
  status
  total
}`) as unknown as TypedDocumentString<HomeQuery, HomeQueryVariables>;
export const SalesDocument = new TypedDocumentString(`
    query Sales($from: Date!, $to: Date!, $by: SalesInterval!) {
  sales(from: $from, to: $to, by: $by) {
    total
    orderCount
    periods {
      start
      total
      orderCount
    }
    topProducts {
      name
    }
  }
}
    `) as unknown as TypedDocumentString<SalesQuery, SalesQueryVariables>;
export const ImportFieldsDocument = new TypedDocumentString(`
    query ImportFields($kind: ImportKind!) {
  importFields(kind: $kind)
}
    `) as unknown as TypedDocumentString<ImportFieldsQuery, ImportFieldsQueryVariables>;
export const ApiKeysDocument = new TypedDocumentString(`
    query ApiKeys {
  apiKeys {
    id
    name
    access
    createdAt
  }
}
    `) as unknown as TypedDocumentString<ApiKeysQuery, ApiKeysQueryVariables>;
export const CreateApiKeyDocument = new TypedDocumentString(`
    mutation CreateApiKey($name: String!, $access: Access!) {
  createApiKey(name: $name, access: $access) {
    name
    token
  }
}
    `) as unknown as TypedDocumentString<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const RevokeApiKeyDocument = new TypedDocumentString(`
    mutation RevokeApiKey($id: ID!) {
  revokeApiKey(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeApiKeyMutation, RevokeApiKeyMutationVariables>;
export const OrdersDocument = new TypedDocumentString(`
    query Orders($filter: OrderFilter, $sort: [OrderSort!], $first: Int, $after: String, $last: Int, $before: String) {
  orders(
    filter: $filter
    sort: $sort
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    nodes {
      ...OrderSummary
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment OrderSummary on Order {
  id
  number
  createdAt
  userName
  status
  total
}
fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<OrdersQuery, OrdersQueryVariables>;
export const OrderCountDocument = new TypedDocumentString(`
    query OrderCount($filter: OrderFilter) {
  orders(filter: $filter) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<OrderCountQuery, OrderCountQueryVariables>;
export const OrderDocument = new TypedDocumentString(`
    query Order($id: ID!) {
  order(id: $id) {
    ...OrderSummary
    userEmail
    note
    user {
      id
    }
    shippingAddress {
      ...AddressDetails
    }
    billingAddress {
      ...AddressDetails
    }
    items {
      name
      variantName
      sku
      unitPrice
      quantity
      total
      unreturnedQuantity
      product {
        id
      }
    }
  }
}
    fragment OrderSummary on Order {
  id
  number
  createdAt
  userName
  status
  total
}
fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}`) as unknown as TypedDocumentString<OrderQuery, OrderQueryVariables>;
export const SetOrderStatusDocument = new TypedDocumentString(`
    mutation SetOrderStatus($id: ID!, $status: OrderStatus!) {
  setOrderStatus(id: $id, status: $status) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetOrderStatusMutation, SetOrderStatusMutationVariables>;
export const ExportOrdersDocument = new TypedDocumentString(`
    mutation ExportOrders($filename: String!, $format: CsvFormat!, $filter: OrderFilter, $sort: [OrderSort!]) {
  file: exportOrders(
    filename: $filename
    format: $format
    filter: $filter
    sort: $sort
  ) {
    downloadUrl
  }
}
    `) as unknown as TypedDocumentString<ExportOrdersMutation, ExportOrdersMutationVariables>;
export const OrderChangesDocument = new TypedDocumentString(`
    subscription OrderChanges {
  changes(filter: {kinds: [ORDER]}) {
    cursor
  }
}
    `) as unknown as TypedDocumentString<OrderChangesSubscription, OrderChangesSubscriptionVariables>;
export const ProductsDocument = new TypedDocumentString(`
    query Products($filter: ProductFilter, $sort: [ProductSort!], $first: Int, $after: String, $last: Int, $before: String) {
  products(
    filter: $filter
    sort: $sort
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    nodes {
      id
      name
      sku
      category
      priceRange {
        min
        max
      }
      stockCount
      stockStatus
      isAvailable
      isPublished
      updatedAt
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<ProductsQuery, ProductsQueryVariables>;
export const ProductCountDocument = new TypedDocumentString(`
    query ProductCount($filter: ProductFilter) {
  products(filter: $filter) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<ProductCountQuery, ProductCountQueryVariables>;
export const ProductDocument = new TypedDocumentString(`
    query Product($id: ID!) {
  product(id: $id) {
    ...ProductDetails
  }
}
    fragment ProductDetails on Product {
  id
  version
  name
  slug
  price
  costPrice
  description
  sku
  barcode
  category
  tags
  stockCount
  isAvailable
  isPublished
  metadata
  images {
    url
    alt
  }
  variants {
    id
    name
    sku
    barcode
    ownPrice
    stockCount
    isAvailable
    options {
      name
      value
    }
  }
}`) as unknown as TypedDocumentString<ProductQuery, ProductQueryVariables>;
export const CreateProductDocument = new TypedDocumentString(`
    mutation CreateProduct($input: CreateProductInput!) {
  createProduct(input: $input) {
    ...ProductDetails
  }
}
    fragment ProductDetails on Product {
  id
  version
  name
  slug
  price
  costPrice
  description
  sku
  barcode
  category
  tags
  stockCount
  isAvailable
  isPublished
  metadata
  images {
    url
    alt
  }
  variants {
    id
    name
    sku
    barcode
    ownPrice
    stockCount
    isAvailable
    options {
      name
      value
    }
  }
}`) as unknown as TypedDocumentString<CreateProductMutation, CreateProductMutationVariables>;
export const UpdateProductDocument = new TypedDocumentString(`
    mutation UpdateProduct($id: ID!, $expectedVersion: Int!, $input: UpdateProductInput!) {
  updateProduct(id: $id, expectedVersion: $expectedVersion, input: $input) {
    ...ProductDetails
  }
}
    fragment ProductDetails on Product {
  id
  version
  name
  slug
  price
  costPrice
  description
  sku
  barcode
  category
  tags
  stockCount
  isAvailable
  isPublished
  metadata
  images {
    url
    alt
  }
  variants {
    id
    name
    sku
    barcode
    ownPrice
    stockCount
    isAvailable
    options {
      name
      value
    }
  }
}`) as unknown as TypedDocumentString<UpdateProductMutation, UpdateProductMutationVariables>;
export const DeleteProductDocument = new TypedDocumentString(`
    mutation DeleteProduct($id: ID!) {
  deleteProduct(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteProductMutation, DeleteProductMutationVariables>;
export const ExportProductsDocument = new TypedDocumentString(`
    mutation ExportProducts($filename: String!, $format: CsvFormat!, $filter: ProductFilter, $sort: [ProductSort!]) {
  file: exportProducts(
    filename: $filename
    format: $format
    filter: $filter
    sort: $sort
  ) {
    downloadUrl
  }
}
    `) as unknown as TypedDocumentString<ExportProductsMutation, ExportProductsMutationVariables>;
export const MovementsDocument = new TypedDocumentString(`
    query Movements($productId: ID!, $first: Int, $after: String, $last: Int, $before: String) {
  stockMovements(
    filter: {productId: $productId}
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    nodes {
      id
      createdAt
      variantId
      sku
      change
      stockCount
      cause
      note
      orderId
      actor {
        name
      }
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<MovementsQuery, MovementsQueryVariables>;
export const AdjustStockDocument = new TypedDocumentString(`
    mutation AdjustStock($change: StockChange!, $note: String) {
  adjustStock(changes: [$change], note: $note) {
    id
  }
}
    `) as unknown as TypedDocumentString<AdjustStockMutation, AdjustStockMutationVariables>;
export const SessionDocument = new TypedDocumentString(`
    query Session {
  myAccess
  store {
    currency
    timeZone
    lowStock
    ageOptional
  }
}
    `) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const UsersDocument = new TypedDocumentString(`
    query Users($filter: UserFilter, $sort: [UserSort!], $first: Int, $after: String, $last: Int, $before: String) {
  users(
    filter: $filter
    sort: $sort
    first: $first
    after: $after
    last: $last
    before: $before
  ) {
    nodes {
      id
      name
      email
      age
      role
      isActive
      createdAt
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  hasPreviousPage
  startCursor
  endCursor
}`) as unknown as TypedDocumentString<UsersQuery, UsersQueryVariables>;
export const UserCountDocument = new TypedDocumentString(`
    query UserCount($filter: UserFilter) {
  users(filter: $filter) {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<UserCountQuery, UserCountQueryVariables>;
export const UserDocument = new TypedDocumentString(`
    query User($id: ID!) {
  user(id: $id) {
    ...UserDetails
  }
}
    fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}
fragment UserDetails on User {
  id
  version
  createdAt
  email
  name
  age
  phone
  role
  username
  bio
  isActive
  addresses {
    ...AddressDetails
  }
}`) as unknown as TypedDocumentString<UserQuery, UserQueryVariables>;
export const CreateUserDocument = new TypedDocumentString(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    ...UserDetails
  }
}
    fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}
fragment UserDetails on User {
  id
  version
  createdAt
  email
  name
  age
  phone
  role
  username
  bio
  isActive
  addresses {
    ...AddressDetails
  }
}`) as unknown as TypedDocumentString<CreateUserMutation, CreateUserMutationVariables>;
export const UpdateUserDocument = new TypedDocumentString(`
    mutation UpdateUser($id: ID!, $expectedVersion: Int!, $input: UpdateUserInput!) {
  updateUser(id: $id, expectedVersion: $expectedVersion, input: $input) {
    ...UserDetails
  }
}
    fragment AddressDetails on Address {
  name
  street
  city
  state
  postalCode
  country
  phone
}
fragment UserDetails on User {
  id
  version
  createdAt
  email
  name
  age
  phone
  role
  username
  bio
  isActive
  addresses {
    ...AddressDetails
  }
}`) as unknown as TypedDocumentString<UpdateUserMutation, UpdateUserMutationVariables>;
export const DeleteUserDocument = new TypedDocumentString(`
    mutation DeleteUser($id: ID!) {
  deleteUser(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const ExportUsersDocument = new TypedDocumentString(`
    mutation ExportUsers($filename: String!, $format: CsvFormat!, $filter: UserFilter, $sort: [UserSort!]) {
  file: exportUsers(
    filename: $filename
    format: $format
    filter: $filter
    sort: $sort
    columns: [EMAIL, NAME, AGE, PHONE, ROLE, USERNAME, BIO, IS_ACTIVE, ADDRESSES, ID, VERSION]
  ) {
    downloadUrl
  }
}
    `) as unknown as TypedDocumentString<ExportUsersMutation, ExportUsersMutationVariables>;
export const WebhooksDocument = new TypedDocumentString(`
    query Webhooks {
  webhooks {
    id
    url
    kinds
    status
    pauseReason
    backlog
    nextAttemptAt
    attempts {
      createdAt
      durationMs
      count
      status
      error
    }
  }
}
    `) as unknown as TypedDocumentString<WebhooksQuery, WebhooksQueryVariables>;
export const CreateWebhookDocument = new TypedDocumentString(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    id
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const RetryWebhookDocument = new TypedDocumentString(`
    mutation RetryWebhook($id: ID!, $skipExpired: Boolean!) {
  retryWebhook(id: $id, skipExpired: $skipExpired) {
    id
  }
}
    `) as unknown as TypedDocumentString<RetryWebhookMutation, RetryWebhookMutationVariables>;
export const RotateWebhookSecretDocument = new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const DeleteWebhookDocument = new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;