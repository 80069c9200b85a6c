import { GraphQLScalarType, GraphQLString } from 'graphql';

/** Passes the text through: services check it, so that a bad day is reported beside its field. */
export const CalendarDay = new GraphQLScalarType({
  ...GraphQLString.toConfig(),
  name: 'CalendarDay',
  description: 'A day with no time and no time zone, written `YYYY-MM-DD`.',
});
