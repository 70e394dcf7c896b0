import type { RecordRow } from './shared.js';

export interface ReviewRow extends RecordRow {
  product_id: string;
  user_id: string;
  rating: number | null;
  text: string;
}

export interface ReviewTables {
  reviews: ReviewRow;
}
