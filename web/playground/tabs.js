const list = `# The play button or Ctrl-Enter runs a tab.
query List {
  products(
    filter: { maxPrice: 40, isAvailable: true }
    sort: [{ field: PRICE }]
    first: 3
  ) {
    totalCount
    nodes {
      name
      price
      stockStatus
    }
    facets {
      categories {
        value
        count
      }
    }
  }
}
`;

const create = `# Run it twice to see a CONFLICT.
mutation Create {
  createUser(
    input: {
      email: "new@example.com"
      name: "New User"
      age: 30
    }
  ) {
    id
    email
    createdAt
  }
}
`;

const refused = `# A broken rule, a missing field and a
# wrong type come back together.
mutation Refused {
  createUser(
    input: { email: "nobody", age: "x" }
  ) {
    id
  }
}
`;

const exportUsers = `# Open downloadUrl to get the file.
mutation Export {
  exportUsers(format: EXCEL) {
    rowCount
    downloadUrl
  }
}
`;

const orders = `# createOrder and checkOut make more of these.
query Orders {
  orders(last: 5) {
    nodes {
      status
      total
      user {
        name
      }
      items {
        name
        quantity
        product {
          stockCount
        }
      }
    }
  }
}
`;

const reviews = `query Reviews {
  products(first: 2) {
    nodes {
      name
      averageRating
      reviews {
        nodes {
          authorName
          rating
          text
        }
      }
    }
  }
}
`;

const live = `# Run it, then change something from another
# window: each change shows as it happens.
subscription Live {
  changes {
    kind
    action
    recordId
    actor {
      name
    }
    fields {
      field
      from
      to
    }
  }
}
`;

const shop = `# Run these one by one: the play button
# offers each. After Shop, this tab is
# that customer. Under Variables, put the
# password that --demo printed, and then
# the id that Find gives.
mutation Shop($password: String!) {
  logIn(
    email: "buyer@example.com"
    password: $password
  ) {
    token
  }
}

query Find {
  productBySku(sku: "MUG-1") {
    id
  }
}

mutation Add($productId: ID!) {
  addToCart(productId: $productId, quantity: 2) {
    total
  }
}

mutation CheckOut {
  checkOut(
    input: {
      shippingAddress: {
        street: "1 Sample Street"
        city: "Leeds"
        postalCode: "LS1 1AA"
        country: "GB"
      }
    }
  ) {
    number
    status
    total
  }
}
`;

export const TABS = [
  ...[list, create, refused, exportUsers, orders, reviews, live].map((query) => ({ query })),
  { query: shop, variables: JSON.stringify({ password: '', productId: '' }, null, 2) },
];
