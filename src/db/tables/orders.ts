import type { RecordRow } from './shared.js';

export interface OrderRow extends RecordRow {
  number: number;
  note: string | null;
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
  unreturned: number;
}

export interface CartItemRow {
  id: string;
  user_id: string;
  product_id: string;
  variant_id: string | null;
  quantity: number;
}

export interface OrderTables {
  orders: OrderRow;
  order_items: OrderItemRow;
  cart_items: CartItemRow;
}
