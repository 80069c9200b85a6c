import { ArgsType, Field, ID, InputType, ObjectType } from 'type-graphql';
import { connectionType, SearchArgs } from '#platform/graphql/connection-types';
import { ChangePayload } from '#platform/graphql/decorators';
import { Comment } from './comment.entity.ts';

export const CommentConnection = connectionType(Comment);

@ArgsType()
export class CommentListArgs extends SearchArgs {
  @Field(() => Boolean, { nullable: true, description: 'Whether to start with the latest comment.' })
  newestFirst?: boolean | null;
}

@ObjectType({ description: 'What you may do with a comment.', simpleResolvers: true })
export class CommentPermissions {
  @Field(() => Boolean, { description: 'Change its text.' })
  update!: boolean;

  @Field(() => Boolean, { description: 'Delete it.' })
  delete!: boolean;
}

@InputType({ description: 'A new comment.' })
export class CommentCreateInput {
  @Field(() => ID, {
    nullable: true,
    description: 'A UUID of your own making. Repeating the request then makes no second comment.',
  })
  id?: string | null;

  @Field(() => ID, { description: 'The task.' })
  taskId!: string;

  @Field(() => String, {
    description: 'Markdown. `@ana` mentions the one person in the project whom that fits.',
  })
  body!: string;
}

@InputType({ description: 'A change to a comment.' })
export class CommentUpdateInput {
  @Field(() => String, { description: 'The new text.' })
  body!: string;
}

@InputType({ description: 'The text that an edit of a comment started from.' })
export class CommentTextInput {
  @Field(() => String, { nullable: true, description: 'The body as it was.' })
  body?: string | null;
}

@ObjectType({ description: 'A comment after a change.' })
export class CommentPayload extends ChangePayload {
  @Field(() => Comment, { description: 'The comment.' })
  comment!: Comment;
}
