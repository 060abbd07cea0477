data: baskets.csv
steps:
  - run: created.graphql
    variables: {sku: "{{sku}}"}
    events: 1
    within: 30
    expect:
      $[0].data.orderCreated.id: "{{orderId}}"
  - run: create.graphql
    variables: {input: {sku: "{{sku}}", quantity: "{{quantity|json}}"}}
    captures: {orderId: $.data.createOrder.id}
    expect:
      $.data.createOrder.status: PENDING
      $.data.createOrder.total: "{{total|json}}"
  - run: get.graphql
    variables: {id: "{{orderId}}"}
    retry: {every: 0.1, for: 30}
    expect: {$.data.order.status: PAID}
    snapshot: {ignore: [$..id]}
  - run: cancel.graphql
    variables: {id: "{{orderId}}"}
    always: true
    expect: {$.data.cancelOrder.status: CANCELLED}
