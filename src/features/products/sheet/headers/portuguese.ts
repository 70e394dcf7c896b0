import { translation } from '../../../../sheets/layout.js';

export const PORTUGUESE = translation({
  name: 'Nome do produto, Produto, Designação, Artigo',
  price: `Preço, Preço de venda, Preço venda, Preço unitário, Preço com IVA, Valor de venda,
    Valor unitário, Preço sem IVA`,
  costPrice: 'Custo, Preço de custo, Preço custo, Preço de compra, Custo unitário',
  sku: 'Código do produto, Código do artigo',
  description: 'Descrição, Descrição do produto, Descrição curta',
  tags: 'Palavras-chave',
  stockCount: `Estoque, Quantidade, Qtd., Qtde., Quantidade em estoque, Quantidade em stock, Estoque atual`,
  stockChange: 'Quantidade recebida',
  isAvailable: 'Ativo, Disponível',
  isPublished: 'Visível',
  images: 'Imagem, Imagens, URL da imagem',
  variantName: 'Variação',
  color: 'Cor',
  size: 'Tamanho',
});
