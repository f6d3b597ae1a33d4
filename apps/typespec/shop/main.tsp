import "@typespec/http";
import "./models.tsp";

using Http;

@service(#{ title: "Shop" })
@useAuth(BearerAuth)
namespace Shop;

@route("/orders")
interface Orders {
  @get list(@query status?: Status, @query(#{ explode: true }) tag?: string[]): Order[];

  @post create(@header idempotencyKey: string, @body order: Order): {
    @statusCode status: 201;
    @body order: Order;
  };

  @get read(@path orderId: int32): Order | NotFound;
}
