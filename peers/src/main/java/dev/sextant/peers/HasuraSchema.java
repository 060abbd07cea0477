package dev.sextant.peers;

/** A small schema in the shape that Hasura generates: filters that nest, lists of orders, and a {@code jsonb} scalar. */
public final class HasuraSchema {
    public static final String SDL = """
            schema { query: query_root, mutation: mutation_root }
            scalar jsonb
            enum order_by { asc desc }
            enum article_select_column { id title rating }
            type query_root {
              article(
                distinct_on: [article_select_column!]
                limit: Int
                offset: Int
                order_by: [article_order_by!]
                where: article_bool_exp
              ): [article!]!
              article_by_pk(id: Int!): article
            }
            type mutation_root { insert_article(objects: [article_insert_input!]!): article_mutation_response }
            type article_mutation_response { affected_rows: Int!, returning: [article!]! }
            type article { id: Int!, title: String!, rating: Int, meta(path: String): jsonb, author: author! }
            type author {
              name: String!
              articles(limit: Int, order_by: [article_order_by!], where: article_bool_exp): [article!]!
            }
            input article_insert_input { title: String!, rating: Int, meta: jsonb, tags: [String!] }
            input article_order_by { id: order_by, rating: order_by, title: order_by }
            input article_bool_exp {
              _and: [article_bool_exp!]
              _not: article_bool_exp
              _or: [article_bool_exp!]
              meta: jsonb_comparison_exp
              rating: Int_comparison_exp
              title: String_comparison_exp
            }
            input Int_comparison_exp { _eq: Int, _gte: Int, _in: [Int!], _is_null: Boolean }
            input String_comparison_exp { _eq: String, _ilike: String }
            input jsonb_comparison_exp { _contains: jsonb, _has_key: String }
            """;

    private HasuraSchema() {}
}
