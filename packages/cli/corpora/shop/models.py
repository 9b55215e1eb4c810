"""A shop's models, for the comparison of `modelcast generate --pydantic` with pydantic itself."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum, IntEnum
from typing import Annotated, Any, Generic, Literal, Optional, TypeVar, Union
from uuid import UUID

from pydantic import (
    AfterValidator,
    AliasChoices,
    AwareDatetime,
    BaseModel,
    ConfigDict,
    Field,
    HttpUrl,
    RootModel,
    SecretStr,
    StrictInt,
    StringConstraints,
    field_validator,
    model_validator,
)
from pydantic.alias_generators import to_camel

print("Importing this module prints, as real ones do.")

Item = TypeVar("Item")


class Currency(str, Enum):
    EUR = "EUR"
    USD = "USD"


class Priority(IntEnum):
    LOW = 1
    HIGH = 2


class Entity(BaseModel):
    id: UUID
    created_at: datetime


class Money(BaseModel):
    """An amount in one currency."""

    model_config = ConfigDict(frozen=True)
    amount: Decimal = Field(ge=0, max_digits=10, decimal_places=2)
    currency: Currency = Currency.EUR


class Address(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)
    line_1: str = Field(min_length=1)
    line2: Optional[str] = None
    post_code: str = Field(pattern=r"^[0-9]{5}$", description="Five digits.")


class Depot(Address):
    model_config = ConfigDict(extra="ignore")
    opens: time
    position: tuple[float, float]


class Person(Entity):
    full_name: str = Field(max_length=40)
    born: Optional[date] = None


class Customer(Person):
    addresses: list[Address] = Field(default_factory=list, max_length=3)
    tags: set[str] = set()


class Employee(Person):
    full_name: str = Field(min_length=2)
    manager: Optional["Employee"] = None
    badge: StrictInt


class Camel(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, populate_by_name=True)


class Session(Camel):
    user_id: int
    expires_at: AwareDatetime
    idle_for: timedelta = timedelta(minutes=5)


class Login(BaseModel):
    user: Annotated[str, StringConstraints(to_lower=True)] = Field(validation_alias=AliasChoices("user", "email"))
    password: SecretStr = Field(min_length=4)


class Card(BaseModel):
    kind: Literal["card"] = "card"
    last_four: str = Field(pattern=r"^[0-9]{4}$")


class Transfer(BaseModel):
    kind: Literal["transfer", "sepa"]
    from_: str = Field(alias="from")


class Voucher(BaseModel):
    kind: Literal["voucher"]
    value: Money


class Payment(Entity):
    method: Union[Card, Transfer, Voucher] = Field(discriminator="kind")
    total: Money = Money(amount=Decimal("0"))


class Category(BaseModel):
    name: str
    children: list["Category"] = []


class Product(Entity):
    sku: str = Field(alias="SKU")
    price: Money
    category: Optional[Category] = None
    link: Optional[HttpUrl] = None
    weight: float = Field(gt=0, lt=1000)


class Line(BaseModel):
    product: Product
    quantity: int = Field(ge=1, multiple_of=1, default=1)


class Order(Entity):
    customer: Customer
    lines: list[Line] = Field(min_length=1, max_length=2)
    priority: Priority = Priority.LOW
    gift: bool = False


class Number(BaseModel):
    op: Literal["number"]
    value: float


class Sum(BaseModel):
    op: Literal["sum"]
    terms: list[Annotated[Union[Number, "Sum"], Field(discriminator="op")]]


class Author(BaseModel):
    name: str
    reviews: list["Review"] = []


class Review(BaseModel):
    stars: Literal[1, 2, 3, 4, 5]
    author: Optional[Author] = None


class Stock(BaseModel):
    by_shelf: dict[int, int]
    by_currency: dict[Currency, Decimal] = {}
    code: Union[int, str]


class Event(BaseModel):
    model_config = ConfigDict(extra="allow")
    name: str
    data: dict[str, Any] = Field(default_factory=dict)
    raw: bytes = b""


class Tags(RootModel[list[str]]):
    pass


class Page(BaseModel, Generic[Item]):
    items: list[Item]
    next_page: Optional[int] = None


class CategoryPage(Page[Category]):
    tags: Tags


class Empty(BaseModel):
    pass


class Booking(BaseModel):
    guest: Annotated[str, AfterValidator(lambda name: name)]
    starts: date = Field(ge=date(2000, 1, 1))
    made_at: datetime = Field(default_factory=datetime.now)

    @field_validator("starts")
    @classmethod
    def not_on_a_holiday(cls, day: date) -> date:
        return day

    @model_validator(mode="after")
    def has_room(self) -> "Booking":
        return self
