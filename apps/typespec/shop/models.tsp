using Http;

namespace Shop;

enum Status {
  open,
  shipped,
}

model Order {
  @visibility(Lifecycle.Read) id: int32;
  status: Status;
  @minValue(1) quantity: int32;
  note: string | null;
}

@error
model NotFound {
  @statusCode status: 404;
  reason: string;
}
