"""Prints random payments as pydantic writes them, one a line. Usage: round-trip.py SEED COUNT"""

import random
import sys
from datetime import datetime, timedelta, timezone
from decimal import Decimal

from pydantic import AwareDatetime, BaseModel, NaiveDatetime


class Payment(BaseModel):
    id: int
    account_id: int
    paid_at: AwareDatetime
    settled_at: AwareDatetime
    due_at: NaiveDatetime
    amount: Decimal
    rate: Decimal


def integer(low: int, high: int) -> int:
    edges = [low, high, 0, 2**53 - 1, 2**53, 2**53 + 1]
    return random.choice(edges) if random.random() < 0.1 else random.randint(low, high)


def naive() -> datetime:
    if random.random() < 0.02:
        return random.choice([datetime.min, datetime.max, datetime(1969, 12, 31, 23, 59, 59, 999_999)])
    first, last = random.choice([(1, 9999), (1960, 2040)])
    start = datetime(random.randint(first, last), 1, 1)
    microseconds = random.choice([0, random.randrange(1000) * 1000, random.randrange(1000), random.randrange(10**6)])
    return start + timedelta(seconds=random.randrange(365 * 86_400), microseconds=microseconds)


def zone() -> timezone:
    minutes = random.choice([0, random.randint(-12, 14) * 60, random.randint(-48, 56) * 15, random.randint(-1439, 1439)])
    return timezone(timedelta(minutes=minutes))


def decimal(exponents: range) -> Decimal:
    digits = random.randrange(10 ** random.randint(0, 30)) * 10 ** random.randint(0, 2)
    return Decimal(f"{random.choice('+-')}{digits}E{random.choice(exponents)}")


def payment() -> Payment:
    return Payment(
        id=integer(0, 2**64 - 1),
        account_id=integer(-(2**63), 2**63 - 1),
        paid_at=naive().replace(tzinfo=zone()),
        settled_at=naive().replace(tzinfo=timezone.utc),
        due_at=naive(),
        amount=decimal(range(-4, 1)),
        rate=decimal(range(-30, 10)),
    )


if __name__ == "__main__":
    random.seed(int(sys.argv[1]))
    for _ in range(int(sys.argv[2])):
        print(payment().model_dump_json())
