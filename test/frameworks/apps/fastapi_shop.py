"""A small FastAPI service with its default error handling. Usage: fastapi_shop.py <port>"""
import sys
from typing import Literal, Optional, Union

import uvicorn
from fastapi import Depends, FastAPI, HTTPException
from fastapi.security import HTTPBearer, OAuth2PasswordBearer
from pydantic import BaseModel, Field

app = FastAPI(title="Shop")
signed_in = Depends(OAuth2PasswordBearer(tokenUrl="login"))


class Card(BaseModel):
    method: Literal["card"]
    last_digits: str


class Invoice(BaseModel):
    method: Literal["invoice"]
    email: str


class Order(BaseModel):
    name: str
    quantity: int = Field(1, ge=1)
    payment: Optional[Union[Card, Invoice]] = Field(None, discriminator="method")


@app.get("/health")
def health():
    raise RuntimeError("The database is down.")


@app.post("/orders", dependencies=[signed_in], tags=["Orders"], responses={409: {"description": "Sold out"}})
def place_order(order: Order) -> Order:
    raise HTTPException(409)


@app.get("/orders/{id}", dependencies=[signed_in], tags=["Orders"])
def read_order(id: int) -> Order:
    raise HTTPException(404)


@app.delete("/orders/{id}", dependencies=[Depends(HTTPBearer())], tags=["Orders"], status_code=204)
def cancel_order(id: int):
    raise HTTPException(403)


uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]), log_level="critical")
