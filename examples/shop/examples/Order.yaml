id: 3fa85f64-5717-4562-b3fc-2c963f66afa6
status: placed
items:
  - { productId: kettle-steel, quantity: 1 }
