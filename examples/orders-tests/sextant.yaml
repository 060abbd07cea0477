version: 1
defaults:
  headers: {Authorization: "Bearer {{secret.token}}"}
  captures: {secret.token: $.data.login.token}
  login: auth/login.graphql
  schema: schema.graphql
environments:
  local:
    endpoint: "{{env.ORDERS_URL:http://127.0.0.1:4000/graphql}}"
