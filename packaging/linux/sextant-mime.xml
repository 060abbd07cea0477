<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/graphql">
    <comment>GraphQL document</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.graphql"/>
    <glob pattern="*.graphqls"/>
    <glob pattern="*.gql"/>
  </mime-type>
</mime-info>
