id: kettle-steel
name: Steel kettle
price: { amount: 34.50, currency: EUR }
inStock: true
