/** What another shop calls one of our products or variants. Two shops of one make may use the same id. */
export interface ShopIdRow {
  /** The name of the file's layout. */
  shop: string;
  shop_id: string;
  product_id: string;
  variant_id: string | null;
}

export interface ImportTables {
  shop_ids: ShopIdRow;
}
