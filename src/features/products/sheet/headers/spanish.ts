import { translation } from '../../../../sheets/layout.js';

export const SPANISH = translation({
  name: 'Nombre, Nombre del producto, Nombre del artículo, Producto, Artículo, Título, Denominación',
  price: `Precio, Precio de venta, Precio venta, PVP, Precio unitario, Precio con IVA, Precio público,
    Precio sin IVA`,
  costPrice: `Costo, Coste, Precio de compra, Precio compra, Precio de costo, Precio de coste, Precio costo,
    Costo unitario`,
  sku: `Referencia, Código, Cód., Código de producto, Código del producto, Código de artículo,
    Referencia interna, Clave`,
  barcode: 'Código de barras, Cód. barras, Código EAN',
  description: 'Descripción, Descripción del producto, Descripción corta',
  category: 'Categoría, Familia, Rubro',
  categories: 'Categorías',
  tags: 'Etiquetas, Palabras clave',
  stockCount: `Cantidad, Existencias, Existencia, Inventario, Unidades, Cantidad en stock, Cantidad disponible,
    Cant.`,
  stockChange: 'Ajuste, Cantidad recibida',
  isAvailable: 'Activo, Habilitado',
  isPublished: 'Publicado',
  images: 'Imagen, Imágenes, URL de la imagen, URL imagen',
  size: 'Talla, Talle, Tamaño',
});
