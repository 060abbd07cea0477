# Every key of format 1.
version: 1
documents: ["**/*.graphql", "!old/**"]
environments:
  staging:
    endpoint: https://staging.example.com/graphql
    headers:
      Authorization: "Bearer {{secret.token}}"
      X-Tag: [one, two]
    disabledHeaders:
      X-Debug: "on"
    variables:
      pageSize: 2
      filter: {id: 9007199254740993}
    captures:
      secret.token: $.data.login.token
    timeout: 15
    get: true
    apq: true
    extensions: {team: shop}
    subscriptions:
      protocol: graphql-ws
      endpoint: wss://staging.example.com/socket
      initPayload: {token: "{{secret.token}}"}
  live:
    endpoint: https://example.com/graphql
    production: true
    auth:
      type: oauth-code
      token: "{{secret.token}}"
      user: clerk
      password: "{{secret.password}}"
      keyName: X-Key
      key: "{{secret.key}}"
      keyIn: query
      authorizationUrl: https://example.com/authorize
      tokenUrl: https://example.com/token
      clientId: shop
      clientSecret: "{{secret.client}}"
      scope: read
      audience: orders
      redirectPort: 8765
      accessKeyId: "{{env.AWS_ID}}"
      secretAccessKey: "{{env.AWS_SECRET}}"
      sessionToken: "{{env.AWS_TOKEN:none}}"
      region: eu-north-1
      service: appsync
    tls: {ca: ca.pem, cert: me.pem, key: me.key, password: "{{secret.pem}}", insecure: true}
    proxy: {url: "http://proxy.example.com:3128", user: gate, password: "{{secret.proxy}}", bypass: localhost}
  offline:
    schema: schema.graphql
    variables:
      pageSize: 2
    mock:
      seed: 3
      nulls: 0.25
      delay: 1
      values:
        Money.cents: 1250
        Money.currency: [NOK]
      failures:
        Query.stock: The depot is shut.
