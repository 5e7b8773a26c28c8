import type { Mono } from '../../reactor/index.ts';

/** Everything that a shop shows about a product. */
export interface ProductPage {
  name: string;
  brand: string;
  price: number;
  stock: number;
  rating: number;
  reviews: number;
  photo: string;
  delivery: string;
}

/** A separate call for each field of a {@link ProductPage}. */
export type ProductParts = { readonly [Field in keyof ProductPage]: Mono<ProductPage[Field]> };
