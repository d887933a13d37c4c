amount: 19.90
currency: EUR
