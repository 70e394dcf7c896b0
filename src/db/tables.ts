// Moments are milliseconds since 1970, money is hundredths, flags are 0 or 1, and lists are JSON text, on
// both engines. Columns ending in _key, _sort or _text are made in JavaScript, so that no answer depends on
// a database's locale.

export interface RecordRow {
  id: string;
  version: number;
  created_at: number;
  updated_at: number;
}

export interface UserRow extends RecordRow {
  email: string;
  name: string;
  age: number;
  role: string | null;
  username: string | null;
  is_active: number;
  password_hash: string | null;
  /** Goes up to end all of a user's sessions. */
  token_epoch: number;
  name_sort: string;
  role_key: string | null;
  username_key: string | null;
  bio: string | null;
  addresses: string;
  search_text: string;
}

export interface ProductRow extends RecordRow {
  name: string;
  price: number;
  cost_price: number | null;
  sku: string | null;
  category: string | null;
  stock_count: number;
  is_available: number;
  /** The name that a shop's own export knows the product by. */
  handle: string | null;
  name_sort: string;
  sku_key: string | null;
  category_key: string | null;
  category_sort_asc: string;
  category_sort_desc: string;
  tags: string;
  images: string;
  variants: string;
  metadata: string | null;
  description: string | null;
  search_text: string;
}

export interface OrderRow extends RecordRow {
  user_id: string;
  user_name: string;
  user_email: string;
  status: string;
  total: number;
  shipping_address: string;
  billing_address: string | null;
}

export interface OrderItemRow {
  order_id: string;
  position: number;
  product_id: string;
  variant_id: string | null;
  name: string;
  variant_name: string | null;
  sku: string | null;
  unit_price: number;
  quantity: number;
}

export interface CartItemRow {
  id: string;
  user_id: string;
  product_id: string;
  variant_id: string | null;
  quantity: number;
}

export interface ReviewRow extends RecordRow {
  product_id: string;
  user_id: string;
  rating: number | null;
  text: string;
}

export interface ApiKeyRow {
  id: string;
  name: string;
  access: string;
  token_hash: string;
  created_at: number;
}

export interface Tables {
  users: UserRow;
  user_countries: { country_key: string; user_id: string };
  products: ProductRow;
  product_tags: { tag_key: string; product_id: string; tag: string };
  orders: OrderRow;
  order_items: OrderItemRow;
  cart_items: CartItemRow;
  reviews: ReviewRow;
  api_keys: ApiKeyRow;
  sessions: { token_hash: string; user_id: string; token_epoch: number; expires_at: number };
  login_attempts: { subject_hash: string; attempts: number; expires_at: number };
  idempotent_answers: { key_hash: string; request_hash: string; sealed_answer: string; expires_at: number };
  migrations: { name: string };
}

export type SearchableTable = 'users' | 'products';
export type RecordTable = SearchableTable | 'orders' | 'reviews';
