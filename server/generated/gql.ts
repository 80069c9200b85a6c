/* eslint-disable */
import * as types from './graphql.ts';



/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  fragment RestHistory on EventConnection {\n    nodes {\n      id\n      number\n      type\n      change_id: changeId\n      subject_id: subjectId\n      subject_name: subjectName\n      actor {\n        ...RestUser\n      }\n      changes {\n        field\n        before\n        after\n      }\n      created_at: createdAt\n    }\n    totalCount\n  }\n": typeof types.RestHistoryFragmentDoc,
    "\n      query GetProjectHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    ": typeof types.GetProjectHistoryDocument,
    "\n      query GetTaskHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    ": typeof types.GetTaskHistoryDocument,
    "\n      mutation UndoChange($id: ID!) {\n        undo(changeId: $id) {\n          changeId\n          leftAlone {\n            event {\n              subjectId\n            }\n            fields\n          }\n        }\n      }\n    ": typeof types.UndoChangeDocument,
    "\n      mutation DuplicateTask($id: ID!, $withSubtasks: Boolean) {\n        taskDuplicate(id: $id, withSubtasks: $withSubtasks) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.DuplicateTaskDocument,
    "\n      mutation DuplicateTasks($ids: [ID!]!, $withSubtasks: Boolean) {\n        taskDuplicateMany(ids: $ids, withSubtasks: $withSubtasks) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.DuplicateTasksDocument,
    "\n      mutation DuplicateProject($id: ID!, $input: ProjectDuplicateInput!) {\n        projectDuplicate(id: $id, input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.DuplicateProjectDocument,
    "\n  fragment RestAttachment on Attachment {\n    id\n    task_id: taskId\n    name\n    media_type: mediaType\n    size\n    uploader_id: uploaderId\n    created_at: createdAt\n  }\n": typeof types.RestAttachmentFragmentDoc,
    "\n  query GetAttachment($id: ID!) {\n    attachment(id: $id) {\n      ...RestAttachment\n    }\n  }\n": typeof types.GetAttachmentDocument,
    "\n      query ListAttachments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          attachments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestAttachment\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListAttachmentsDocument,
    "\n      mutation DeleteAttachment($id: ID!) {\n        attachmentDelete(id: $id) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteAttachmentDocument,
    "\n  fragment RestComment on Comment {\n    id\n    task_id: taskId\n    author_id: authorId\n    author {\n      ...RestUser\n    }\n    author_name: authorName\n    body\n    mentions {\n      handle\n      user {\n        ...RestUser\n      }\n    }\n    created_at: createdAt\n    edited_at: editedAt\n  }\n": typeof types.RestCommentFragmentDoc,
    "\n      query ListComments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          comments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestComment\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListCommentsDocument,
    "\n      mutation CreateComment($input: CommentCreateInput!) {\n        commentCreate(input: $input) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    ": typeof types.CreateCommentDocument,
    "\n      query GetComment($id: ID!) {\n        comment(id: $id) {\n          ...RestComment\n        }\n      }\n    ": typeof types.GetCommentDocument,
    "\n      mutation UpdateComment($id: ID!, $input: CommentUpdateInput!, $base: CommentTextInput) {\n        commentUpdate(id: $id, input: $input, base: $base) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    ": typeof types.UpdateCommentDocument,
    "\n      mutation DeleteComment($id: ID!) {\n        commentDelete(id: $id) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteCommentDocument,
    "\n  fragment RestNotification on Notification {\n    id\n    reason\n    task {\n      id\n      identifier\n      title\n      project_id: projectId\n    }\n    actor {\n      ...RestUser\n    }\n    comment {\n      id\n      excerpt\n    }\n    due_date: dueDate\n    created_at: createdAt\n    read_at: readAt\n    snoozed_until: snoozedUntil\n    dismissed_at: dismissedAt\n  }\n": typeof types.RestNotificationFragmentDoc,
    "\n      query ListNotifications(\n        $unread: Boolean\n        $snoozed: Boolean\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        notifications(unread: $unread, snoozed: $snoozed, search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestNotification\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListNotificationsDocument,
    "\n      mutation UpdateNotification($id: ID!, $input: NotificationUpdateInput!) {\n        notificationUpdate(id: $id, input: $input) {\n          notification {\n            ...RestNotification\n          }\n        }\n      }\n    ": typeof types.UpdateNotificationDocument,
    "\n      mutation MarkTaskNotificationsRead($id: ID!) {\n        taskNotificationsMarkRead(id: $id) {\n          notifications {\n            id\n          }\n        }\n      }\n    ": typeof types.MarkTaskNotificationsReadDocument,
    "\n      mutation MarkAllNotificationsRead {\n        notificationMarkAllRead {\n          count\n        }\n      }\n    ": typeof types.MarkAllNotificationsReadDocument,
    "\n  fragment RestMailPreferences on MailPreferences {\n    assigned\n    mentioned\n    commented\n    due\n    available\n  }\n": typeof types.RestMailPreferencesFragmentDoc,
    "\n      query GetMailPreferences {\n        mailPreferences {\n          ...RestMailPreferences\n        }\n      }\n    ": typeof types.GetMailPreferencesDocument,
    "\n      mutation UpdateMailPreferences($input: MailPreferencesInput!) {\n        mailPreferencesUpdate(input: $input) {\n          mailPreferences {\n            ...RestMailPreferences\n          }\n        }\n      }\n    ": typeof types.UpdateMailPreferencesDocument,
    "\n  fragment RestReaction on Reaction {\n    emoji\n    count\n    users {\n      ...RestUser\n    }\n    other_names: otherNames\n  }\n": typeof types.RestReactionFragmentDoc,
    "\n      query ListReactions($id: ID!) {\n        comment(id: $id) {\n          reactions {\n            ...RestReaction\n          }\n        }\n      }\n    ": typeof types.ListReactionsDocument,
    "\n      mutation AddReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionAdd(id: $id, emoji: $emoji) {\n          changeId\n          comment {\n            reactions {\n              ...RestReaction\n            }\n          }\n        }\n      }\n    ": typeof types.AddReactionDocument,
    "\n      mutation RemoveReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionRemove(id: $id, emoji: $emoji) {\n          changeId\n        }\n      }\n    ": typeof types.RemoveReactionDocument,
    "\n      query ListWatchers($id: ID!, $search: String) {\n        task(id: $id) {\n          watchers(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ListWatchersDocument,
    "\n      mutation WatchTask($id: ID!) {\n        taskWatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": typeof types.WatchTaskDocument,
    "\n      mutation UnwatchTask($id: ID!) {\n        taskUnwatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": typeof types.UnwatchTaskDocument,
    "\n      query GetProfile {\n        me {\n          ...RestUser\n          time_zone: timeZone\n          time_zone_follows_device: timeZoneFollowsDevice\n          language\n          is_administrator: isAdministrator\n        }\n      }\n    ": typeof types.GetProfileDocument,
    "\n      mutation ChangeEmail($input: EmailChangeInput!) {\n        emailChange(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ChangeEmailDocument,
    "\n      mutation ChangePassword($input: PasswordChangeInput!) {\n        passwordChange(input: $input) {\n          user {\n            id\n          }\n        }\n      }\n    ": typeof types.ChangePasswordDocument,
    "\n      query ListSignIns($search: String, $first: Int!, $offset: Int!) {\n        signIns(search: $search, first: $first, offset: $offset) {\n          nodes {\n            id\n            browser\n            system\n            created_at: createdAt\n            last_active_at: lastActiveAt\n            is_current: isCurrent\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListSignInsDocument,
    "\n      mutation EndSignIn($id: ID!) {\n        signInEnd(id: $id) {\n          count\n        }\n      }\n    ": typeof types.EndSignInDocument,
    "\n      mutation EndOtherSignIns {\n        signInEndOthers {\n          count\n        }\n      }\n    ": typeof types.EndOtherSignInsDocument,
    "\n  fragment RestAccount on User {\n    ...RestUser\n    is_administrator: isAdministrator\n    created_at: createdAt\n    deactivated_at: deactivatedAt\n  }\n": typeof types.RestAccountFragmentDoc,
    "\n      query ListAccounts($search: String, $first: Int!, $offset: Int!) {\n        accounts(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestAccount\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListAccountsDocument,
    "\n      mutation UpdateAccount($id: ID!, $input: AccountUpdateInput!) {\n        accountUpdate(id: $id, input: $input) {\n          user {\n            ...RestAccount\n          }\n        }\n      }\n    ": typeof types.UpdateAccountDocument,
    "\n      mutation UpdateInstallation($input: InstallationUpdateInput!) {\n        installationUpdate(input: $input) {\n          installation {\n            ...RestInstallation\n          }\n        }\n      }\n    ": typeof types.UpdateInstallationDocument,
    "\n  fragment RestApiToken on ApiToken {\n    id\n    name\n    read_only: readOnly\n    created_at: createdAt\n    expires_at: expiresAt\n    last_used_at: lastUsedAt\n  }\n": typeof types.RestApiTokenFragmentDoc,
    "\n      query ListApiTokens($search: String, $first: Int!, $offset: Int!) {\n        apiTokens(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestApiToken\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListApiTokensDocument,
    "\n      mutation CreateApiToken($input: ApiTokenCreateInput!) {\n        apiTokenCreate(input: $input) {\n          secret\n          apiToken {\n            ...RestApiToken\n          }\n        }\n      }\n    ": typeof types.CreateApiTokenDocument,
    "\n      mutation RevokeApiToken($id: ID!) {\n        apiTokenRevoke(id: $id) {\n          apiToken {\n            id\n          }\n        }\n      }\n    ": typeof types.RevokeApiTokenDocument,
    "\n  fragment RestAuthPayload on AuthPayload {\n    token\n    refresh_token: refreshToken\n    user {\n      ...RestUser\n    }\n  }\n": typeof types.RestAuthPayloadFragmentDoc,
    "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": typeof types.RegisterDocument,
    "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": typeof types.LoginDocument,
    "\n      mutation Refresh {\n        refresh {\n          ...RestAuthPayload\n        }\n      }\n    ": typeof types.RefreshDocument,
    "\n      mutation RenewSignIn($refreshToken: String!) {\n        signInRenew(refreshToken: $refreshToken) {\n          ...RestAuthPayload\n        }\n      }\n    ": typeof types.RenewSignInDocument,
    "\n      mutation Logout {\n        logout\n      }\n    ": typeof types.LogoutDocument,
    "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    ": typeof types.GetMeDocument,
    "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.UpdateMeDocument,
    "\n      query GetDemoAccount {\n        demoAccount {\n          user {\n            ...RestUser\n          }\n          would_administer: wouldAdminister\n        }\n      }\n    ": typeof types.GetDemoAccountDocument,
    "\n      mutation ClaimDemoAccount($input: DemoAccountClaimInput!) {\n        demoAccountClaim(input: $input) {\n          user {\n            ...RestUser\n            is_administrator: isAdministrator\n          }\n        }\n      }\n    ": typeof types.ClaimDemoAccountDocument,
    "\n  fragment RestInstallation on Installation {\n    registration\n    registrationLimit\n    canSendMail\n  }\n": typeof types.RestInstallationFragmentDoc,
    "\n      query GetInstallation {\n        installation {\n          ...RestInstallation\n        }\n      }\n    ": typeof types.GetInstallationDocument,
    "\n      mutation RequestPasswordReset($email: String!) {\n        passwordResetRequest(email: $email)\n      }\n    ": typeof types.RequestPasswordResetDocument,
    "\n      mutation ResetPassword($input: PasswordResetInput!) {\n        passwordReset(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": typeof types.ResetPasswordDocument,
    "\n  query GetPicturedUser {\n    user: me {\n      ...RestUser\n    }\n  }\n": typeof types.GetPicturedUserDocument,
    "\n      mutation RemovePicture {\n        profilePictureRemove {\n          user {\n            id\n          }\n        }\n      }\n    ": typeof types.RemovePictureDocument,
    "\n  fragment RestUser on User {\n    id\n    name\n    email\n    picture_url: pictureUrl\n  }\n": typeof types.RestUserFragmentDoc,
    "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ListUsersDocument,
    "\n  fragment RestCalendarFeed on CalendarFeed {\n    created_at: createdAt\n    last_used_at: lastUsedAt\n  }\n": typeof types.RestCalendarFeedFragmentDoc,
    "\n      query GetCalendarFeed {\n        calendarFeed {\n          ...RestCalendarFeed\n        }\n      }\n    ": typeof types.GetCalendarFeedDocument,
    "\n      mutation CreateCalendarFeed {\n        calendarFeedCreate {\n          url\n          calendarFeed {\n            ...RestCalendarFeed\n          }\n        }\n      }\n    ": typeof types.CreateCalendarFeedDocument,
    "\n      mutation RevokeCalendarFeed {\n        calendarFeedRevoke {\n          __typename\n        }\n      }\n    ": typeof types.RevokeCalendarFeedDocument,
    "\n  fragment RestDelivery on WebhookDelivery {\n    id\n    webhook_id: webhookId\n    event_id: eventId\n    event_type: eventType\n    manual\n    status\n    attempts\n    problem\n    error_code: errorCode\n    response_status: responseStatus\n    response_body: responseBody\n    duration_ms: durationMs\n    created_at: createdAt\n    attempted_at: attemptedAt\n  }\n": typeof types.RestDeliveryFragmentDoc,
    "\n      mutation TestWebhook($id: ID!) {\n        webhookTest(id: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    ": typeof types.TestWebhookDocument,
    "\n      query ListWebhookDeliveries(\n        $id: ID!\n        $status: WebhookDeliveryStatus\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        webhook(id: $id) {\n          deliveries(status: $status, search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestDelivery\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListWebhookDeliveriesDocument,
    "\n      query GetWebhookDelivery($id: ID!) {\n        webhookDelivery(id: $id) {\n          ...RestDelivery\n          request_body: requestBody\n        }\n      }\n    ": typeof types.GetWebhookDeliveryDocument,
    "\n      mutation RedeliverWebhook($id: ID!) {\n        webhookRedeliver(deliveryId: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    ": typeof types.RedeliverWebhookDocument,
    "\n  fragment RestWebhook on Webhook {\n    id\n    project_id: projectId\n    name\n    url\n    event_types: eventTypes\n    paused\n    gone_at: goneAt\n    state\n    creator {\n      ...RestUser\n    }\n    created_at: createdAt\n    secret_rotated_at: secretRotatedAt\n  }\n": typeof types.RestWebhookFragmentDoc,
    "\n      query ListWebhookEventTypes {\n        webhookEventTypes {\n          name\n        }\n      }\n    ": typeof types.ListWebhookEventTypesDocument,
    "\n      query ListWebhooks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          webhooks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestWebhook\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListWebhooksDocument,
    "\n      mutation CreateWebhook($input: WebhookCreateInput!) {\n        webhookCreate(input: $input) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": typeof types.CreateWebhookDocument,
    "\n      query GetWebhook($id: ID!) {\n        webhook(id: $id) {\n          ...RestWebhook\n        }\n      }\n    ": typeof types.GetWebhookDocument,
    "\n      mutation UpdateWebhook($id: ID!, $input: WebhookUpdateInput!) {\n        webhookUpdate(id: $id, input: $input) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": typeof types.UpdateWebhookDocument,
    "\n      mutation TakeOverWebhook($id: ID!) {\n        webhookTakeOver(id: $id) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": typeof types.TakeOverWebhookDocument,
    "\n      mutation RotateWebhookSecret($id: ID!) {\n        webhookRotateSecret(id: $id) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": typeof types.RotateWebhookSecretDocument,
    "\n      mutation DeleteWebhook($id: ID!) {\n        webhookDelete(id: $id) {\n          webhook {\n            id\n          }\n        }\n      }\n    ": typeof types.DeleteWebhookDocument,
    "\n  fragment RestColumn on Column {\n    id\n    name\n    status\n    cancelled\n    wip_limit: wipLimit\n  }\n": typeof types.RestColumnFragmentDoc,
    "\n      query ListColumns($id: ID!) {\n        project(id: $id) {\n          columns {\n            ...RestColumn\n          }\n        }\n      }\n    ": typeof types.ListColumnsDocument,
    "\n      mutation CreateColumn($input: ColumnCreateInput!) {\n        columnCreate(input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": typeof types.CreateColumnDocument,
    "\n      mutation UpdateColumn($id: ID!, $input: ColumnUpdateInput!) {\n        columnUpdate(id: $id, input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": typeof types.UpdateColumnDocument,
    "\n      mutation MoveColumn($id: ID!, $afterId: ID) {\n        columnMove(id: $id, afterId: $afterId) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": typeof types.MoveColumnDocument,
    "\n  fragment RestInvitation on Invitation {\n    id\n    role\n    email\n    inviter {\n      ...RestUser\n    }\n    created_at: createdAt\n    expires_at: expiresAt\n  }\n": typeof types.RestInvitationFragmentDoc,
    "\n      query ListInvitations($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          invitations(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestInvitation\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListInvitationsDocument,
    "\n      mutation CreateInvitation($id: ID!, $input: InvitationCreateInput!) {\n        invitationCreate(projectId: $id, input: $input) {\n          token\n          url\n          mailed\n          invitation {\n            ...RestInvitation\n          }\n        }\n      }\n    ": typeof types.CreateInvitationDocument,
    "\n      mutation RevokeInvitation($id: ID!) {\n        invitationRevoke(id: $id) {\n          invitation {\n            id\n          }\n        }\n      }\n    ": typeof types.RevokeInvitationDocument,
    "\n      mutation AcceptInvitation($token: String!) {\n        invitationAccept(token: $token) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.AcceptInvitationDocument,
    "\n  fragment RestLabel on Label {\n    id\n    name\n    color\n  }\n": typeof types.RestLabelFragmentDoc,
    "\n      query ListLabels($id: ID!, $search: String) {\n        project(id: $id) {\n          labels(search: $search) {\n            ...RestLabel\n          }\n        }\n      }\n    ": typeof types.ListLabelsDocument,
    "\n      mutation CreateLabel($input: LabelCreateInput!) {\n        labelCreate(input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    ": typeof types.CreateLabelDocument,
    "\n      query GetLabel($id: ID!) {\n        label(id: $id) {\n          ...RestLabel\n        }\n      }\n    ": typeof types.GetLabelDocument,
    "\n      mutation UpdateLabel($id: ID!, $input: LabelUpdateInput!) {\n        labelUpdate(id: $id, input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    ": typeof types.UpdateLabelDocument,
    "\n      mutation DeleteLabel($id: ID!) {\n        labelDelete(id: $id) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteLabelDocument,
    "\n  fragment RestMember on Member {\n    user {\n      ...RestUser\n    }\n    role\n    through_tasks: throughTasks\n  }\n": typeof types.RestMemberFragmentDoc,
    "\n      query ListMembers($id: ID!, $search: String, $includeRemoved: Boolean) {\n        project(id: $id) {\n          members(search: $search, includeRemoved: $includeRemoved) {\n            ...RestMember\n          }\n        }\n      }\n    ": typeof types.ListMembersDocument,
    "\n      mutation SetMember($projectId: ID!, $userId: ID!, $role: MemberRole!) {\n        memberSet(projectId: $projectId, userId: $userId, role: $role) {\n          changeId\n          member {\n            ...RestMember\n          }\n        }\n      }\n    ": typeof types.SetMemberDocument,
    "\n      mutation RemoveMember($projectId: ID!, $userId: ID!) {\n        memberRemove(projectId: $projectId, userId: $userId) {\n          changeId\n        }\n      }\n    ": typeof types.RemoveMemberDocument,
    "\n      mutation HandOverProject($id: ID!, $ownerId: ID!, $stayAs: MemberRole!) {\n        projectHandOver(id: $id, ownerId: $ownerId, stayAs: $stayAs) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.HandOverProjectDocument,
    "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    key\n    version\n    owner_id: ownerId\n    created_at: createdAt\n    archived_at: archivedAt\n  }\n": typeof types.RestProjectFragmentDoc,
    "\n      query ListProjects($search: String, $archived: ArchivedFilter, $first: Int!, $offset: Int!) {\n        projects(search: $search, archived: $archived, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListProjectsDocument,
    "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.CreateProjectDocument,
    "\n      mutation UpdateProject(\n        $id: ID!\n        $input: ProjectUpdateInput!\n        $base: ProjectTextInput\n        $ifVersion: Int\n      ) {\n        projectUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.UpdateProjectDocument,
    "\n      mutation DeleteProject($id: ID!, $ifVersion: Int) {\n        projectDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteProjectDocument,
    "\n      mutation ArchiveProject($id: ID!) {\n        projectArchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.ArchiveProjectDocument,
    "\n      mutation UnarchiveProject($id: ID!) {\n        projectUnarchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.UnarchiveProjectDocument,
    "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": typeof types.ListCollaboratorsDocument,
    "\n      query GetProjectForecast($id: ID!, $filter: TaskFilter!) {\n        project(id: $id) {\n          forecast(filter: $filter) {\n            remaining\n            p50\n            p85\n            p95\n            reason\n          }\n        }\n      }\n    ": typeof types.GetProjectForecastDocument,
    "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    ": typeof types.GetProjectStatsDocument,
    "\n      query ListColumnTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        column(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListColumnTasksDocument,
    "\n      mutation DeleteColumn($id: ID!, $moveToId: ID) {\n        columnDelete(id: $id, moveToId: $moveToId) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteColumnDocument,
    "\n      mutation MoveTask($id: ID!, $columnId: ID!, $afterId: ID, $ifVersion: Int) {\n        taskMove(id: $id, columnId: $columnId, afterId: $afterId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.MoveTaskDocument,
    "\n      query ListBlockers($id: ID!, $search: String) {\n        task(id: $id) {\n          blockedBy(search: $search) {\n            ...RestTask\n          }\n          hiddenBlockerCount\n        }\n      }\n    ": typeof types.ListBlockersDocument,
    "\n      query ListBlockedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          blocks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListBlockedTasksDocument,
    "\n      mutation AddBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerAdd(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    ": typeof types.AddBlockerDocument,
    "\n      mutation RemoveBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerRemove(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    ": typeof types.RemoveBlockerDocument,
    "\n      mutation RemoveHiddenBlockers($id: ID!) {\n        taskHiddenBlockersRemove(id: $id) {\n          changeId\n        }\n      }\n    ": typeof types.RemoveHiddenBlockersDocument,
    "\n      query PreviewQuickAdd($id: ID!, $text: String!, $literal: [String!]) {\n        quickAddPreview(projectId: $id, text: $text, literal: $literal) {\n          title\n          priority\n          assignee {\n            ...RestUser\n          }\n          due_date: dueDate\n          recurrence\n          labels {\n            ...RestLabel\n          }\n          missing_labels: missingLabels {\n            name\n            text\n          }\n          phrases {\n            text\n          }\n        }\n      }\n    ": typeof types.PreviewQuickAddDocument,
    "\n      mutation QuickAddTasks($id: ID!, $text: String!, $literal: [String!]) {\n        taskQuickAdd(projectId: $id, text: $text, literal: $literal) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.QuickAddTasksDocument,
    "\n  fragment RestSavedView on SavedView {\n    id\n    name\n    layout\n    query\n    shared\n  }\n": typeof types.RestSavedViewFragmentDoc,
    "\n      query ListSavedViews($id: ID!, $search: String) {\n        project(id: $id) {\n          views: savedViews(search: $search) {\n            ...RestSavedView\n          }\n        }\n      }\n    ": typeof types.ListSavedViewsDocument,
    "\n      mutation CreateSavedView($input: SavedViewCreateInput!) {\n        savedViewCreate(input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": typeof types.CreateSavedViewDocument,
    "\n      mutation UpdateSavedView($id: ID!, $input: SavedViewUpdateInput!) {\n        savedViewUpdate(id: $id, input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": typeof types.UpdateSavedViewDocument,
    "\n      mutation DeleteSavedView($id: ID!) {\n        savedViewDelete(id: $id) {\n          view {\n            id\n          }\n        }\n      }\n    ": typeof types.DeleteSavedViewDocument,
    "\n      mutation RestoreSavedView($id: ID!) {\n        savedViewRestore(id: $id) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": typeof types.RestoreSavedViewDocument,
    "\n  fragment FoundTask on Task {\n    ...RestTask\n    project {\n      id\n      name\n    }\n  }\n": typeof types.FoundTaskFragmentDoc,
    "\n  fragment RestExcerpt on SearchExcerpt {\n    source\n    text\n  }\n": typeof types.RestExcerptFragmentDoc,
    "\n      query SearchTasks($filter: TaskFilter!, $search: String!, $first: Int!, $offset: Int!) {\n        tasks(\n          filter: $filter\n          orderBy: { field: UPDATED_AT, direction: DESC }\n          first: $first\n          offset: $offset\n        ) {\n          nodes {\n            ...FoundTask\n            excerpt: searchExcerpt(search: $search) {\n              ...RestExcerpt\n            }\n          }\n          totalCount\n        }\n      }\n    ": typeof types.SearchTasksDocument,
    "\n      query ListNearMatches($filter: TaskFilter!) {\n        nearMatches(filter: $filter) {\n          task {\n            ...FoundTask\n          }\n          excerpt {\n            ...RestExcerpt\n          }\n          search\n        }\n      }\n    ": typeof types.ListNearMatchesDocument,
    "\n  fragment RestStar on Star {\n    id\n    project {\n      id\n      name\n    }\n    view {\n      name\n    }\n  }\n": typeof types.RestStarFragmentDoc,
    "\n      query ListStars {\n        stars {\n          ...RestStar\n        }\n      }\n    ": typeof types.ListStarsDocument,
    "\n      mutation AddStar($id: ID!) {\n        starAdd(id: $id) {\n          __typename\n        }\n      }\n    ": typeof types.AddStarDocument,
    "\n      mutation RemoveStar($id: ID!) {\n        starRemove(id: $id) {\n          __typename\n        }\n      }\n    ": typeof types.RemoveStarDocument,
    "\n      mutation MoveStar($id: ID!, $afterId: ID) {\n        starMove(id: $id, afterId: $afterId) {\n          stars {\n            ...RestStar\n          }\n        }\n      }\n    ": typeof types.MoveStarDocument,
    "\n      mutation UpdateTasks($ids: [ID!]!, $input: TaskUpdateInput!) {\n        taskUpdateMany(ids: $ids, input: $input) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.UpdateTasksDocument,
    "\n      mutation DeleteTasks($ids: [ID!]!) {\n        taskDeleteMany(ids: $ids) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteTasksDocument,
    "\n  query GetProject($id: ID!, $archived: ArchivedFilter, $first: Int!, $maxBytes: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(filter: { archived: $archived }, first: $first, maxBytes: $maxBytes, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n": typeof types.GetProjectDocument,
    "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListProjectTasksDocument,
    "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListTasksDocument,
    "\n      query ListMyTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        myTasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListMyTasksDocument,
    "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    identifier\n    column_id: columnId\n    archived\n    version\n    assignee_id: assigneeId\n    creator_id: creatorId\n    parent_id: parentId\n    labels {\n      ...RestLabel\n    }\n    start_date: startDate\n    due_date: dueDate\n    recurrence\n    estimate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n": typeof types.RestTaskFragmentDoc,
    "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.CreateTaskDocument,
    "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    ": typeof types.GetTaskDocument,
    "\n      mutation UpdateTask(\n        $id: ID!\n        $input: TaskUpdateInput!\n        $base: TaskTextInput\n        $ifVersion: Int\n        $version: Int\n      ) {\n        taskUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion, readAtVersion: $version) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.UpdateTaskDocument,
    "\n      mutation DeleteTask($id: ID!, $ifVersion: Int) {\n        taskDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    ": typeof types.DeleteTaskDocument,
    "\n      mutation TransferTask($id: ID!, $projectId: ID!, $ifVersion: Int) {\n        taskTransfer(id: $id, projectId: $projectId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.TransferTaskDocument,
    "\n      mutation TransferTasks($ids: [ID!]!, $projectId: ID!) {\n        taskTransferMany(ids: $ids, projectId: $projectId) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.TransferTasksDocument,
    "\n      query ListTrashedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          trashedTasks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": typeof types.ListTrashedTasksDocument,
    "\n      query ListTrashedProjects($search: String, $first: Int!, $offset: Int!) {\n        page: trashedProjects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": typeof types.ListTrashedProjectsDocument,
    "\n      mutation RestoreTask($id: ID!) {\n        taskRestore(id: $id) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": typeof types.RestoreTaskDocument,
    "\n      mutation RestoreProject($id: ID!) {\n        projectRestore(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": typeof types.RestoreProjectDocument,
};
const documents: Documents = {
    "\n  fragment RestHistory on EventConnection {\n    nodes {\n      id\n      number\n      type\n      change_id: changeId\n      subject_id: subjectId\n      subject_name: subjectName\n      actor {\n        ...RestUser\n      }\n      changes {\n        field\n        before\n        after\n      }\n      created_at: createdAt\n    }\n    totalCount\n  }\n": types.RestHistoryFragmentDoc,
    "\n      query GetProjectHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    ": types.GetProjectHistoryDocument,
    "\n      query GetTaskHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    ": types.GetTaskHistoryDocument,
    "\n      mutation UndoChange($id: ID!) {\n        undo(changeId: $id) {\n          changeId\n          leftAlone {\n            event {\n              subjectId\n            }\n            fields\n          }\n        }\n      }\n    ": types.UndoChangeDocument,
    "\n      mutation DuplicateTask($id: ID!, $withSubtasks: Boolean) {\n        taskDuplicate(id: $id, withSubtasks: $withSubtasks) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.DuplicateTaskDocument,
    "\n      mutation DuplicateTasks($ids: [ID!]!, $withSubtasks: Boolean) {\n        taskDuplicateMany(ids: $ids, withSubtasks: $withSubtasks) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": types.DuplicateTasksDocument,
    "\n      mutation DuplicateProject($id: ID!, $input: ProjectDuplicateInput!) {\n        projectDuplicate(id: $id, input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.DuplicateProjectDocument,
    "\n  fragment RestAttachment on Attachment {\n    id\n    task_id: taskId\n    name\n    media_type: mediaType\n    size\n    uploader_id: uploaderId\n    created_at: createdAt\n  }\n": types.RestAttachmentFragmentDoc,
    "\n  query GetAttachment($id: ID!) {\n    attachment(id: $id) {\n      ...RestAttachment\n    }\n  }\n": types.GetAttachmentDocument,
    "\n      query ListAttachments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          attachments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestAttachment\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListAttachmentsDocument,
    "\n      mutation DeleteAttachment($id: ID!) {\n        attachmentDelete(id: $id) {\n          changeId\n        }\n      }\n    ": types.DeleteAttachmentDocument,
    "\n  fragment RestComment on Comment {\n    id\n    task_id: taskId\n    author_id: authorId\n    author {\n      ...RestUser\n    }\n    author_name: authorName\n    body\n    mentions {\n      handle\n      user {\n        ...RestUser\n      }\n    }\n    created_at: createdAt\n    edited_at: editedAt\n  }\n": types.RestCommentFragmentDoc,
    "\n      query ListComments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          comments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestComment\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListCommentsDocument,
    "\n      mutation CreateComment($input: CommentCreateInput!) {\n        commentCreate(input: $input) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    ": types.CreateCommentDocument,
    "\n      query GetComment($id: ID!) {\n        comment(id: $id) {\n          ...RestComment\n        }\n      }\n    ": types.GetCommentDocument,
    "\n      mutation UpdateComment($id: ID!, $input: CommentUpdateInput!, $base: CommentTextInput) {\n        commentUpdate(id: $id, input: $input, base: $base) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    ": types.UpdateCommentDocument,
    "\n      mutation DeleteComment($id: ID!) {\n        commentDelete(id: $id) {\n          changeId\n        }\n      }\n    ": types.DeleteCommentDocument,
    "\n  fragment RestNotification on Notification {\n    id\n    reason\n    task {\n      id\n      identifier\n      title\n      project_id: projectId\n    }\n    actor {\n      ...RestUser\n    }\n    comment {\n      id\n      excerpt\n    }\n    due_date: dueDate\n    created_at: createdAt\n    read_at: readAt\n    snoozed_until: snoozedUntil\n    dismissed_at: dismissedAt\n  }\n": types.RestNotificationFragmentDoc,
    "\n      query ListNotifications(\n        $unread: Boolean\n        $snoozed: Boolean\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        notifications(unread: $unread, snoozed: $snoozed, search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestNotification\n          }\n          totalCount\n        }\n      }\n    ": types.ListNotificationsDocument,
    "\n      mutation UpdateNotification($id: ID!, $input: NotificationUpdateInput!) {\n        notificationUpdate(id: $id, input: $input) {\n          notification {\n            ...RestNotification\n          }\n        }\n      }\n    ": types.UpdateNotificationDocument,
    "\n      mutation MarkTaskNotificationsRead($id: ID!) {\n        taskNotificationsMarkRead(id: $id) {\n          notifications {\n            id\n          }\n        }\n      }\n    ": types.MarkTaskNotificationsReadDocument,
    "\n      mutation MarkAllNotificationsRead {\n        notificationMarkAllRead {\n          count\n        }\n      }\n    ": types.MarkAllNotificationsReadDocument,
    "\n  fragment RestMailPreferences on MailPreferences {\n    assigned\n    mentioned\n    commented\n    due\n    available\n  }\n": types.RestMailPreferencesFragmentDoc,
    "\n      query GetMailPreferences {\n        mailPreferences {\n          ...RestMailPreferences\n        }\n      }\n    ": types.GetMailPreferencesDocument,
    "\n      mutation UpdateMailPreferences($input: MailPreferencesInput!) {\n        mailPreferencesUpdate(input: $input) {\n          mailPreferences {\n            ...RestMailPreferences\n          }\n        }\n      }\n    ": types.UpdateMailPreferencesDocument,
    "\n  fragment RestReaction on Reaction {\n    emoji\n    count\n    users {\n      ...RestUser\n    }\n    other_names: otherNames\n  }\n": types.RestReactionFragmentDoc,
    "\n      query ListReactions($id: ID!) {\n        comment(id: $id) {\n          reactions {\n            ...RestReaction\n          }\n        }\n      }\n    ": types.ListReactionsDocument,
    "\n      mutation AddReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionAdd(id: $id, emoji: $emoji) {\n          changeId\n          comment {\n            reactions {\n              ...RestReaction\n            }\n          }\n        }\n      }\n    ": types.AddReactionDocument,
    "\n      mutation RemoveReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionRemove(id: $id, emoji: $emoji) {\n          changeId\n        }\n      }\n    ": types.RemoveReactionDocument,
    "\n      query ListWatchers($id: ID!, $search: String) {\n        task(id: $id) {\n          watchers(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ListWatchersDocument,
    "\n      mutation WatchTask($id: ID!) {\n        taskWatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": types.WatchTaskDocument,
    "\n      mutation UnwatchTask($id: ID!) {\n        taskUnwatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    ": types.UnwatchTaskDocument,
    "\n      query GetProfile {\n        me {\n          ...RestUser\n          time_zone: timeZone\n          time_zone_follows_device: timeZoneFollowsDevice\n          language\n          is_administrator: isAdministrator\n        }\n      }\n    ": types.GetProfileDocument,
    "\n      mutation ChangeEmail($input: EmailChangeInput!) {\n        emailChange(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ChangeEmailDocument,
    "\n      mutation ChangePassword($input: PasswordChangeInput!) {\n        passwordChange(input: $input) {\n          user {\n            id\n          }\n        }\n      }\n    ": types.ChangePasswordDocument,
    "\n      query ListSignIns($search: String, $first: Int!, $offset: Int!) {\n        signIns(search: $search, first: $first, offset: $offset) {\n          nodes {\n            id\n            browser\n            system\n            created_at: createdAt\n            last_active_at: lastActiveAt\n            is_current: isCurrent\n          }\n          totalCount\n        }\n      }\n    ": types.ListSignInsDocument,
    "\n      mutation EndSignIn($id: ID!) {\n        signInEnd(id: $id) {\n          count\n        }\n      }\n    ": types.EndSignInDocument,
    "\n      mutation EndOtherSignIns {\n        signInEndOthers {\n          count\n        }\n      }\n    ": types.EndOtherSignInsDocument,
    "\n  fragment RestAccount on User {\n    ...RestUser\n    is_administrator: isAdministrator\n    created_at: createdAt\n    deactivated_at: deactivatedAt\n  }\n": types.RestAccountFragmentDoc,
    "\n      query ListAccounts($search: String, $first: Int!, $offset: Int!) {\n        accounts(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestAccount\n          }\n          totalCount\n        }\n      }\n    ": types.ListAccountsDocument,
    "\n      mutation UpdateAccount($id: ID!, $input: AccountUpdateInput!) {\n        accountUpdate(id: $id, input: $input) {\n          user {\n            ...RestAccount\n          }\n        }\n      }\n    ": types.UpdateAccountDocument,
    "\n      mutation UpdateInstallation($input: InstallationUpdateInput!) {\n        installationUpdate(input: $input) {\n          installation {\n            ...RestInstallation\n          }\n        }\n      }\n    ": types.UpdateInstallationDocument,
    "\n  fragment RestApiToken on ApiToken {\n    id\n    name\n    read_only: readOnly\n    created_at: createdAt\n    expires_at: expiresAt\n    last_used_at: lastUsedAt\n  }\n": types.RestApiTokenFragmentDoc,
    "\n      query ListApiTokens($search: String, $first: Int!, $offset: Int!) {\n        apiTokens(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestApiToken\n          }\n          totalCount\n        }\n      }\n    ": types.ListApiTokensDocument,
    "\n      mutation CreateApiToken($input: ApiTokenCreateInput!) {\n        apiTokenCreate(input: $input) {\n          secret\n          apiToken {\n            ...RestApiToken\n          }\n        }\n      }\n    ": types.CreateApiTokenDocument,
    "\n      mutation RevokeApiToken($id: ID!) {\n        apiTokenRevoke(id: $id) {\n          apiToken {\n            id\n          }\n        }\n      }\n    ": types.RevokeApiTokenDocument,
    "\n  fragment RestAuthPayload on AuthPayload {\n    token\n    refresh_token: refreshToken\n    user {\n      ...RestUser\n    }\n  }\n": types.RestAuthPayloadFragmentDoc,
    "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": types.RegisterDocument,
    "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": types.LoginDocument,
    "\n      mutation Refresh {\n        refresh {\n          ...RestAuthPayload\n        }\n      }\n    ": types.RefreshDocument,
    "\n      mutation RenewSignIn($refreshToken: String!) {\n        signInRenew(refreshToken: $refreshToken) {\n          ...RestAuthPayload\n        }\n      }\n    ": types.RenewSignInDocument,
    "\n      mutation Logout {\n        logout\n      }\n    ": types.LogoutDocument,
    "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    ": types.GetMeDocument,
    "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    ": types.UpdateMeDocument,
    "\n      query GetDemoAccount {\n        demoAccount {\n          user {\n            ...RestUser\n          }\n          would_administer: wouldAdminister\n        }\n      }\n    ": types.GetDemoAccountDocument,
    "\n      mutation ClaimDemoAccount($input: DemoAccountClaimInput!) {\n        demoAccountClaim(input: $input) {\n          user {\n            ...RestUser\n            is_administrator: isAdministrator\n          }\n        }\n      }\n    ": types.ClaimDemoAccountDocument,
    "\n  fragment RestInstallation on Installation {\n    registration\n    registrationLimit\n    canSendMail\n  }\n": types.RestInstallationFragmentDoc,
    "\n      query GetInstallation {\n        installation {\n          ...RestInstallation\n        }\n      }\n    ": types.GetInstallationDocument,
    "\n      mutation RequestPasswordReset($email: String!) {\n        passwordResetRequest(email: $email)\n      }\n    ": types.RequestPasswordResetDocument,
    "\n      mutation ResetPassword($input: PasswordResetInput!) {\n        passwordReset(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    ": types.ResetPasswordDocument,
    "\n  query GetPicturedUser {\n    user: me {\n      ...RestUser\n    }\n  }\n": types.GetPicturedUserDocument,
    "\n      mutation RemovePicture {\n        profilePictureRemove {\n          user {\n            id\n          }\n        }\n      }\n    ": types.RemovePictureDocument,
    "\n  fragment RestUser on User {\n    id\n    name\n    email\n    picture_url: pictureUrl\n  }\n": types.RestUserFragmentDoc,
    "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ListUsersDocument,
    "\n  fragment RestCalendarFeed on CalendarFeed {\n    created_at: createdAt\n    last_used_at: lastUsedAt\n  }\n": types.RestCalendarFeedFragmentDoc,
    "\n      query GetCalendarFeed {\n        calendarFeed {\n          ...RestCalendarFeed\n        }\n      }\n    ": types.GetCalendarFeedDocument,
    "\n      mutation CreateCalendarFeed {\n        calendarFeedCreate {\n          url\n          calendarFeed {\n            ...RestCalendarFeed\n          }\n        }\n      }\n    ": types.CreateCalendarFeedDocument,
    "\n      mutation RevokeCalendarFeed {\n        calendarFeedRevoke {\n          __typename\n        }\n      }\n    ": types.RevokeCalendarFeedDocument,
    "\n  fragment RestDelivery on WebhookDelivery {\n    id\n    webhook_id: webhookId\n    event_id: eventId\n    event_type: eventType\n    manual\n    status\n    attempts\n    problem\n    error_code: errorCode\n    response_status: responseStatus\n    response_body: responseBody\n    duration_ms: durationMs\n    created_at: createdAt\n    attempted_at: attemptedAt\n  }\n": types.RestDeliveryFragmentDoc,
    "\n      mutation TestWebhook($id: ID!) {\n        webhookTest(id: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    ": types.TestWebhookDocument,
    "\n      query ListWebhookDeliveries(\n        $id: ID!\n        $status: WebhookDeliveryStatus\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        webhook(id: $id) {\n          deliveries(status: $status, search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestDelivery\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListWebhookDeliveriesDocument,
    "\n      query GetWebhookDelivery($id: ID!) {\n        webhookDelivery(id: $id) {\n          ...RestDelivery\n          request_body: requestBody\n        }\n      }\n    ": types.GetWebhookDeliveryDocument,
    "\n      mutation RedeliverWebhook($id: ID!) {\n        webhookRedeliver(deliveryId: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    ": types.RedeliverWebhookDocument,
    "\n  fragment RestWebhook on Webhook {\n    id\n    project_id: projectId\n    name\n    url\n    event_types: eventTypes\n    paused\n    gone_at: goneAt\n    state\n    creator {\n      ...RestUser\n    }\n    created_at: createdAt\n    secret_rotated_at: secretRotatedAt\n  }\n": types.RestWebhookFragmentDoc,
    "\n      query ListWebhookEventTypes {\n        webhookEventTypes {\n          name\n        }\n      }\n    ": types.ListWebhookEventTypesDocument,
    "\n      query ListWebhooks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          webhooks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestWebhook\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListWebhooksDocument,
    "\n      mutation CreateWebhook($input: WebhookCreateInput!) {\n        webhookCreate(input: $input) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": types.CreateWebhookDocument,
    "\n      query GetWebhook($id: ID!) {\n        webhook(id: $id) {\n          ...RestWebhook\n        }\n      }\n    ": types.GetWebhookDocument,
    "\n      mutation UpdateWebhook($id: ID!, $input: WebhookUpdateInput!) {\n        webhookUpdate(id: $id, input: $input) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": types.UpdateWebhookDocument,
    "\n      mutation TakeOverWebhook($id: ID!) {\n        webhookTakeOver(id: $id) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": types.TakeOverWebhookDocument,
    "\n      mutation RotateWebhookSecret($id: ID!) {\n        webhookRotateSecret(id: $id) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    ": types.RotateWebhookSecretDocument,
    "\n      mutation DeleteWebhook($id: ID!) {\n        webhookDelete(id: $id) {\n          webhook {\n            id\n          }\n        }\n      }\n    ": types.DeleteWebhookDocument,
    "\n  fragment RestColumn on Column {\n    id\n    name\n    status\n    cancelled\n    wip_limit: wipLimit\n  }\n": types.RestColumnFragmentDoc,
    "\n      query ListColumns($id: ID!) {\n        project(id: $id) {\n          columns {\n            ...RestColumn\n          }\n        }\n      }\n    ": types.ListColumnsDocument,
    "\n      mutation CreateColumn($input: ColumnCreateInput!) {\n        columnCreate(input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": types.CreateColumnDocument,
    "\n      mutation UpdateColumn($id: ID!, $input: ColumnUpdateInput!) {\n        columnUpdate(id: $id, input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": types.UpdateColumnDocument,
    "\n      mutation MoveColumn($id: ID!, $afterId: ID) {\n        columnMove(id: $id, afterId: $afterId) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    ": types.MoveColumnDocument,
    "\n  fragment RestInvitation on Invitation {\n    id\n    role\n    email\n    inviter {\n      ...RestUser\n    }\n    created_at: createdAt\n    expires_at: expiresAt\n  }\n": types.RestInvitationFragmentDoc,
    "\n      query ListInvitations($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          invitations(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestInvitation\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListInvitationsDocument,
    "\n      mutation CreateInvitation($id: ID!, $input: InvitationCreateInput!) {\n        invitationCreate(projectId: $id, input: $input) {\n          token\n          url\n          mailed\n          invitation {\n            ...RestInvitation\n          }\n        }\n      }\n    ": types.CreateInvitationDocument,
    "\n      mutation RevokeInvitation($id: ID!) {\n        invitationRevoke(id: $id) {\n          invitation {\n            id\n          }\n        }\n      }\n    ": types.RevokeInvitationDocument,
    "\n      mutation AcceptInvitation($token: String!) {\n        invitationAccept(token: $token) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.AcceptInvitationDocument,
    "\n  fragment RestLabel on Label {\n    id\n    name\n    color\n  }\n": types.RestLabelFragmentDoc,
    "\n      query ListLabels($id: ID!, $search: String) {\n        project(id: $id) {\n          labels(search: $search) {\n            ...RestLabel\n          }\n        }\n      }\n    ": types.ListLabelsDocument,
    "\n      mutation CreateLabel($input: LabelCreateInput!) {\n        labelCreate(input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    ": types.CreateLabelDocument,
    "\n      query GetLabel($id: ID!) {\n        label(id: $id) {\n          ...RestLabel\n        }\n      }\n    ": types.GetLabelDocument,
    "\n      mutation UpdateLabel($id: ID!, $input: LabelUpdateInput!) {\n        labelUpdate(id: $id, input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    ": types.UpdateLabelDocument,
    "\n      mutation DeleteLabel($id: ID!) {\n        labelDelete(id: $id) {\n          changeId\n        }\n      }\n    ": types.DeleteLabelDocument,
    "\n  fragment RestMember on Member {\n    user {\n      ...RestUser\n    }\n    role\n    through_tasks: throughTasks\n  }\n": types.RestMemberFragmentDoc,
    "\n      query ListMembers($id: ID!, $search: String, $includeRemoved: Boolean) {\n        project(id: $id) {\n          members(search: $search, includeRemoved: $includeRemoved) {\n            ...RestMember\n          }\n        }\n      }\n    ": types.ListMembersDocument,
    "\n      mutation SetMember($projectId: ID!, $userId: ID!, $role: MemberRole!) {\n        memberSet(projectId: $projectId, userId: $userId, role: $role) {\n          changeId\n          member {\n            ...RestMember\n          }\n        }\n      }\n    ": types.SetMemberDocument,
    "\n      mutation RemoveMember($projectId: ID!, $userId: ID!) {\n        memberRemove(projectId: $projectId, userId: $userId) {\n          changeId\n        }\n      }\n    ": types.RemoveMemberDocument,
    "\n      mutation HandOverProject($id: ID!, $ownerId: ID!, $stayAs: MemberRole!) {\n        projectHandOver(id: $id, ownerId: $ownerId, stayAs: $stayAs) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.HandOverProjectDocument,
    "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    key\n    version\n    owner_id: ownerId\n    created_at: createdAt\n    archived_at: archivedAt\n  }\n": types.RestProjectFragmentDoc,
    "\n      query ListProjects($search: String, $archived: ArchivedFilter, $first: Int!, $offset: Int!) {\n        projects(search: $search, archived: $archived, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": types.ListProjectsDocument,
    "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.CreateProjectDocument,
    "\n      mutation UpdateProject(\n        $id: ID!\n        $input: ProjectUpdateInput!\n        $base: ProjectTextInput\n        $ifVersion: Int\n      ) {\n        projectUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.UpdateProjectDocument,
    "\n      mutation DeleteProject($id: ID!, $ifVersion: Int) {\n        projectDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    ": types.DeleteProjectDocument,
    "\n      mutation ArchiveProject($id: ID!) {\n        projectArchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.ArchiveProjectDocument,
    "\n      mutation UnarchiveProject($id: ID!) {\n        projectUnarchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.UnarchiveProjectDocument,
    "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    ": types.ListCollaboratorsDocument,
    "\n      query GetProjectForecast($id: ID!, $filter: TaskFilter!) {\n        project(id: $id) {\n          forecast(filter: $filter) {\n            remaining\n            p50\n            p85\n            p95\n            reason\n          }\n        }\n      }\n    ": types.GetProjectForecastDocument,
    "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    ": types.GetProjectStatsDocument,
    "\n      query ListColumnTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        column(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListColumnTasksDocument,
    "\n      mutation DeleteColumn($id: ID!, $moveToId: ID) {\n        columnDelete(id: $id, moveToId: $moveToId) {\n          changeId\n        }\n      }\n    ": types.DeleteColumnDocument,
    "\n      mutation MoveTask($id: ID!, $columnId: ID!, $afterId: ID, $ifVersion: Int) {\n        taskMove(id: $id, columnId: $columnId, afterId: $afterId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.MoveTaskDocument,
    "\n      query ListBlockers($id: ID!, $search: String) {\n        task(id: $id) {\n          blockedBy(search: $search) {\n            ...RestTask\n          }\n          hiddenBlockerCount\n        }\n      }\n    ": types.ListBlockersDocument,
    "\n      query ListBlockedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          blocks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListBlockedTasksDocument,
    "\n      mutation AddBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerAdd(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    ": types.AddBlockerDocument,
    "\n      mutation RemoveBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerRemove(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    ": types.RemoveBlockerDocument,
    "\n      mutation RemoveHiddenBlockers($id: ID!) {\n        taskHiddenBlockersRemove(id: $id) {\n          changeId\n        }\n      }\n    ": types.RemoveHiddenBlockersDocument,
    "\n      query PreviewQuickAdd($id: ID!, $text: String!, $literal: [String!]) {\n        quickAddPreview(projectId: $id, text: $text, literal: $literal) {\n          title\n          priority\n          assignee {\n            ...RestUser\n          }\n          due_date: dueDate\n          recurrence\n          labels {\n            ...RestLabel\n          }\n          missing_labels: missingLabels {\n            name\n            text\n          }\n          phrases {\n            text\n          }\n        }\n      }\n    ": types.PreviewQuickAddDocument,
    "\n      mutation QuickAddTasks($id: ID!, $text: String!, $literal: [String!]) {\n        taskQuickAdd(projectId: $id, text: $text, literal: $literal) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": types.QuickAddTasksDocument,
    "\n  fragment RestSavedView on SavedView {\n    id\n    name\n    layout\n    query\n    shared\n  }\n": types.RestSavedViewFragmentDoc,
    "\n      query ListSavedViews($id: ID!, $search: String) {\n        project(id: $id) {\n          views: savedViews(search: $search) {\n            ...RestSavedView\n          }\n        }\n      }\n    ": types.ListSavedViewsDocument,
    "\n      mutation CreateSavedView($input: SavedViewCreateInput!) {\n        savedViewCreate(input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": types.CreateSavedViewDocument,
    "\n      mutation UpdateSavedView($id: ID!, $input: SavedViewUpdateInput!) {\n        savedViewUpdate(id: $id, input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": types.UpdateSavedViewDocument,
    "\n      mutation DeleteSavedView($id: ID!) {\n        savedViewDelete(id: $id) {\n          view {\n            id\n          }\n        }\n      }\n    ": types.DeleteSavedViewDocument,
    "\n      mutation RestoreSavedView($id: ID!) {\n        savedViewRestore(id: $id) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    ": types.RestoreSavedViewDocument,
    "\n  fragment FoundTask on Task {\n    ...RestTask\n    project {\n      id\n      name\n    }\n  }\n": types.FoundTaskFragmentDoc,
    "\n  fragment RestExcerpt on SearchExcerpt {\n    source\n    text\n  }\n": types.RestExcerptFragmentDoc,
    "\n      query SearchTasks($filter: TaskFilter!, $search: String!, $first: Int!, $offset: Int!) {\n        tasks(\n          filter: $filter\n          orderBy: { field: UPDATED_AT, direction: DESC }\n          first: $first\n          offset: $offset\n        ) {\n          nodes {\n            ...FoundTask\n            excerpt: searchExcerpt(search: $search) {\n              ...RestExcerpt\n            }\n          }\n          totalCount\n        }\n      }\n    ": types.SearchTasksDocument,
    "\n      query ListNearMatches($filter: TaskFilter!) {\n        nearMatches(filter: $filter) {\n          task {\n            ...FoundTask\n          }\n          excerpt {\n            ...RestExcerpt\n          }\n          search\n        }\n      }\n    ": types.ListNearMatchesDocument,
    "\n  fragment RestStar on Star {\n    id\n    project {\n      id\n      name\n    }\n    view {\n      name\n    }\n  }\n": types.RestStarFragmentDoc,
    "\n      query ListStars {\n        stars {\n          ...RestStar\n        }\n      }\n    ": types.ListStarsDocument,
    "\n      mutation AddStar($id: ID!) {\n        starAdd(id: $id) {\n          __typename\n        }\n      }\n    ": types.AddStarDocument,
    "\n      mutation RemoveStar($id: ID!) {\n        starRemove(id: $id) {\n          __typename\n        }\n      }\n    ": types.RemoveStarDocument,
    "\n      mutation MoveStar($id: ID!, $afterId: ID) {\n        starMove(id: $id, afterId: $afterId) {\n          stars {\n            ...RestStar\n          }\n        }\n      }\n    ": types.MoveStarDocument,
    "\n      mutation UpdateTasks($ids: [ID!]!, $input: TaskUpdateInput!) {\n        taskUpdateMany(ids: $ids, input: $input) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": types.UpdateTasksDocument,
    "\n      mutation DeleteTasks($ids: [ID!]!) {\n        taskDeleteMany(ids: $ids) {\n          changeId\n        }\n      }\n    ": types.DeleteTasksDocument,
    "\n  query GetProject($id: ID!, $archived: ArchivedFilter, $first: Int!, $maxBytes: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(filter: { archived: $archived }, first: $first, maxBytes: $maxBytes, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n": types.GetProjectDocument,
    "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListProjectTasksDocument,
    "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": types.ListTasksDocument,
    "\n      query ListMyTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        myTasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    ": types.ListMyTasksDocument,
    "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    identifier\n    column_id: columnId\n    archived\n    version\n    assignee_id: assigneeId\n    creator_id: creatorId\n    parent_id: parentId\n    labels {\n      ...RestLabel\n    }\n    start_date: startDate\n    due_date: dueDate\n    recurrence\n    estimate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n": types.RestTaskFragmentDoc,
    "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.CreateTaskDocument,
    "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    ": types.GetTaskDocument,
    "\n      mutation UpdateTask(\n        $id: ID!\n        $input: TaskUpdateInput!\n        $base: TaskTextInput\n        $ifVersion: Int\n        $version: Int\n      ) {\n        taskUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion, readAtVersion: $version) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.UpdateTaskDocument,
    "\n      mutation DeleteTask($id: ID!, $ifVersion: Int) {\n        taskDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    ": types.DeleteTaskDocument,
    "\n      mutation TransferTask($id: ID!, $projectId: ID!, $ifVersion: Int) {\n        taskTransfer(id: $id, projectId: $projectId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.TransferTaskDocument,
    "\n      mutation TransferTasks($ids: [ID!]!, $projectId: ID!) {\n        taskTransferMany(ids: $ids, projectId: $projectId) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    ": types.TransferTasksDocument,
    "\n      query ListTrashedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          trashedTasks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    ": types.ListTrashedTasksDocument,
    "\n      query ListTrashedProjects($search: String, $first: Int!, $offset: Int!) {\n        page: trashedProjects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    ": types.ListTrashedProjectsDocument,
    "\n      mutation RestoreTask($id: ID!) {\n        taskRestore(id: $id) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    ": types.RestoreTaskDocument,
    "\n      mutation RestoreProject($id: ID!) {\n        projectRestore(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    ": types.RestoreProjectDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestHistory on EventConnection {\n    nodes {\n      id\n      number\n      type\n      change_id: changeId\n      subject_id: subjectId\n      subject_name: subjectName\n      actor {\n        ...RestUser\n      }\n      changes {\n        field\n        before\n        after\n      }\n      created_at: createdAt\n    }\n    totalCount\n  }\n"): typeof import('./graphql.ts').RestHistoryFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetProjectHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').GetProjectHistoryDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetTaskHistory($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          history(search: $search, first: $first, offset: $offset) {\n            ...RestHistory\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').GetTaskHistoryDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UndoChange($id: ID!) {\n        undo(changeId: $id) {\n          changeId\n          leftAlone {\n            event {\n              subjectId\n            }\n            fields\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UndoChangeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DuplicateTask($id: ID!, $withSubtasks: Boolean) {\n        taskDuplicate(id: $id, withSubtasks: $withSubtasks) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DuplicateTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DuplicateTasks($ids: [ID!]!, $withSubtasks: Boolean) {\n        taskDuplicateMany(ids: $ids, withSubtasks: $withSubtasks) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DuplicateTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DuplicateProject($id: ID!, $input: ProjectDuplicateInput!) {\n        projectDuplicate(id: $id, input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DuplicateProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestAttachment on Attachment {\n    id\n    task_id: taskId\n    name\n    media_type: mediaType\n    size\n    uploader_id: uploaderId\n    created_at: createdAt\n  }\n"): typeof import('./graphql.ts').RestAttachmentFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query GetAttachment($id: ID!) {\n    attachment(id: $id) {\n      ...RestAttachment\n    }\n  }\n"): typeof import('./graphql.ts').GetAttachmentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListAttachments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          attachments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestAttachment\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListAttachmentsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteAttachment($id: ID!) {\n        attachmentDelete(id: $id) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteAttachmentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestComment on Comment {\n    id\n    task_id: taskId\n    author_id: authorId\n    author {\n      ...RestUser\n    }\n    author_name: authorName\n    body\n    mentions {\n      handle\n      user {\n        ...RestUser\n      }\n    }\n    created_at: createdAt\n    edited_at: editedAt\n  }\n"): typeof import('./graphql.ts').RestCommentFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListComments($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          comments(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestComment\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListCommentsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateComment($input: CommentCreateInput!) {\n        commentCreate(input: $input) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateCommentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetComment($id: ID!) {\n        comment(id: $id) {\n          ...RestComment\n        }\n      }\n    "): typeof import('./graphql.ts').GetCommentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateComment($id: ID!, $input: CommentUpdateInput!, $base: CommentTextInput) {\n        commentUpdate(id: $id, input: $input, base: $base) {\n          changeId\n          comment {\n            ...RestComment\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateCommentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteComment($id: ID!) {\n        commentDelete(id: $id) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteCommentDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestNotification on Notification {\n    id\n    reason\n    task {\n      id\n      identifier\n      title\n      project_id: projectId\n    }\n    actor {\n      ...RestUser\n    }\n    comment {\n      id\n      excerpt\n    }\n    due_date: dueDate\n    created_at: createdAt\n    read_at: readAt\n    snoozed_until: snoozedUntil\n    dismissed_at: dismissedAt\n  }\n"): typeof import('./graphql.ts').RestNotificationFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListNotifications(\n        $unread: Boolean\n        $snoozed: Boolean\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        notifications(unread: $unread, snoozed: $snoozed, search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestNotification\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListNotificationsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateNotification($id: ID!, $input: NotificationUpdateInput!) {\n        notificationUpdate(id: $id, input: $input) {\n          notification {\n            ...RestNotification\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateNotificationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation MarkTaskNotificationsRead($id: ID!) {\n        taskNotificationsMarkRead(id: $id) {\n          notifications {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').MarkTaskNotificationsReadDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation MarkAllNotificationsRead {\n        notificationMarkAllRead {\n          count\n        }\n      }\n    "): typeof import('./graphql.ts').MarkAllNotificationsReadDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestMailPreferences on MailPreferences {\n    assigned\n    mentioned\n    commented\n    due\n    available\n  }\n"): typeof import('./graphql.ts').RestMailPreferencesFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetMailPreferences {\n        mailPreferences {\n          ...RestMailPreferences\n        }\n      }\n    "): typeof import('./graphql.ts').GetMailPreferencesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateMailPreferences($input: MailPreferencesInput!) {\n        mailPreferencesUpdate(input: $input) {\n          mailPreferences {\n            ...RestMailPreferences\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateMailPreferencesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestReaction on Reaction {\n    emoji\n    count\n    users {\n      ...RestUser\n    }\n    other_names: otherNames\n  }\n"): typeof import('./graphql.ts').RestReactionFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListReactions($id: ID!) {\n        comment(id: $id) {\n          reactions {\n            ...RestReaction\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListReactionsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation AddReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionAdd(id: $id, emoji: $emoji) {\n          changeId\n          comment {\n            reactions {\n              ...RestReaction\n            }\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').AddReactionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemoveReaction($id: ID!, $emoji: ReactionEmoji!) {\n        commentReactionRemove(id: $id, emoji: $emoji) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').RemoveReactionDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListWatchers($id: ID!, $search: String) {\n        task(id: $id) {\n          watchers(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListWatchersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation WatchTask($id: ID!) {\n        taskWatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').WatchTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UnwatchTask($id: ID!) {\n        taskUnwatch(id: $id) {\n          task {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UnwatchTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetProfile {\n        me {\n          ...RestUser\n          time_zone: timeZone\n          time_zone_follows_device: timeZoneFollowsDevice\n          language\n          is_administrator: isAdministrator\n        }\n      }\n    "): typeof import('./graphql.ts').GetProfileDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation ChangeEmail($input: EmailChangeInput!) {\n        emailChange(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ChangeEmailDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation ChangePassword($input: PasswordChangeInput!) {\n        passwordChange(input: $input) {\n          user {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ChangePasswordDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListSignIns($search: String, $first: Int!, $offset: Int!) {\n        signIns(search: $search, first: $first, offset: $offset) {\n          nodes {\n            id\n            browser\n            system\n            created_at: createdAt\n            last_active_at: lastActiveAt\n            is_current: isCurrent\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListSignInsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation EndSignIn($id: ID!) {\n        signInEnd(id: $id) {\n          count\n        }\n      }\n    "): typeof import('./graphql.ts').EndSignInDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation EndOtherSignIns {\n        signInEndOthers {\n          count\n        }\n      }\n    "): typeof import('./graphql.ts').EndOtherSignInsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestAccount on User {\n    ...RestUser\n    is_administrator: isAdministrator\n    created_at: createdAt\n    deactivated_at: deactivatedAt\n  }\n"): typeof import('./graphql.ts').RestAccountFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListAccounts($search: String, $first: Int!, $offset: Int!) {\n        accounts(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestAccount\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListAccountsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateAccount($id: ID!, $input: AccountUpdateInput!) {\n        accountUpdate(id: $id, input: $input) {\n          user {\n            ...RestAccount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateAccountDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateInstallation($input: InstallationUpdateInput!) {\n        installationUpdate(input: $input) {\n          installation {\n            ...RestInstallation\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateInstallationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestApiToken on ApiToken {\n    id\n    name\n    read_only: readOnly\n    created_at: createdAt\n    expires_at: expiresAt\n    last_used_at: lastUsedAt\n  }\n"): typeof import('./graphql.ts').RestApiTokenFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListApiTokens($search: String, $first: Int!, $offset: Int!) {\n        apiTokens(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestApiToken\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListApiTokensDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateApiToken($input: ApiTokenCreateInput!) {\n        apiTokenCreate(input: $input) {\n          secret\n          apiToken {\n            ...RestApiToken\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateApiTokenDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RevokeApiToken($id: ID!) {\n        apiTokenRevoke(id: $id) {\n          apiToken {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RevokeApiTokenDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestAuthPayload on AuthPayload {\n    token\n    refresh_token: refreshToken\n    user {\n      ...RestUser\n    }\n  }\n"): typeof import('./graphql.ts').RestAuthPayloadFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Register($input: RegisterInput!) {\n        register(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    "): typeof import('./graphql.ts').RegisterDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Login($input: LoginInput!) {\n        login(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    "): typeof import('./graphql.ts').LoginDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Refresh {\n        refresh {\n          ...RestAuthPayload\n        }\n      }\n    "): typeof import('./graphql.ts').RefreshDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RenewSignIn($refreshToken: String!) {\n        signInRenew(refreshToken: $refreshToken) {\n          ...RestAuthPayload\n        }\n      }\n    "): typeof import('./graphql.ts').RenewSignInDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation Logout {\n        logout\n      }\n    "): typeof import('./graphql.ts').LogoutDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetMe {\n        user: me {\n          ...RestUser\n        }\n      }\n    "): typeof import('./graphql.ts').GetMeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateMe($input: ProfileUpdateInput!) {\n        profileUpdate(input: $input) {\n          user {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateMeDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetDemoAccount {\n        demoAccount {\n          user {\n            ...RestUser\n          }\n          would_administer: wouldAdminister\n        }\n      }\n    "): typeof import('./graphql.ts').GetDemoAccountDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation ClaimDemoAccount($input: DemoAccountClaimInput!) {\n        demoAccountClaim(input: $input) {\n          user {\n            ...RestUser\n            is_administrator: isAdministrator\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ClaimDemoAccountDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestInstallation on Installation {\n    registration\n    registrationLimit\n    canSendMail\n  }\n"): typeof import('./graphql.ts').RestInstallationFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetInstallation {\n        installation {\n          ...RestInstallation\n        }\n      }\n    "): typeof import('./graphql.ts').GetInstallationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RequestPasswordReset($email: String!) {\n        passwordResetRequest(email: $email)\n      }\n    "): typeof import('./graphql.ts').RequestPasswordResetDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation ResetPassword($input: PasswordResetInput!) {\n        passwordReset(input: $input) {\n          ...RestAuthPayload\n        }\n      }\n    "): typeof import('./graphql.ts').ResetPasswordDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query GetPicturedUser {\n    user: me {\n      ...RestUser\n    }\n  }\n"): typeof import('./graphql.ts').GetPicturedUserDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemovePicture {\n        profilePictureRemove {\n          user {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RemovePictureDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestUser on User {\n    id\n    name\n    email\n    picture_url: pictureUrl\n  }\n"): typeof import('./graphql.ts').RestUserFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListUsers($search: String, $first: Int!) {\n        users(search: $search, first: $first) {\n          nodes {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListUsersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestCalendarFeed on CalendarFeed {\n    created_at: createdAt\n    last_used_at: lastUsedAt\n  }\n"): typeof import('./graphql.ts').RestCalendarFeedFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetCalendarFeed {\n        calendarFeed {\n          ...RestCalendarFeed\n        }\n      }\n    "): typeof import('./graphql.ts').GetCalendarFeedDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateCalendarFeed {\n        calendarFeedCreate {\n          url\n          calendarFeed {\n            ...RestCalendarFeed\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateCalendarFeedDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RevokeCalendarFeed {\n        calendarFeedRevoke {\n          __typename\n        }\n      }\n    "): typeof import('./graphql.ts').RevokeCalendarFeedDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestDelivery on WebhookDelivery {\n    id\n    webhook_id: webhookId\n    event_id: eventId\n    event_type: eventType\n    manual\n    status\n    attempts\n    problem\n    error_code: errorCode\n    response_status: responseStatus\n    response_body: responseBody\n    duration_ms: durationMs\n    created_at: createdAt\n    attempted_at: attemptedAt\n  }\n"): typeof import('./graphql.ts').RestDeliveryFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation TestWebhook($id: ID!) {\n        webhookTest(id: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').TestWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListWebhookDeliveries(\n        $id: ID!\n        $status: WebhookDeliveryStatus\n        $search: String\n        $first: Int!\n        $offset: Int!\n      ) {\n        webhook(id: $id) {\n          deliveries(status: $status, search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestDelivery\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListWebhookDeliveriesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetWebhookDelivery($id: ID!) {\n        webhookDelivery(id: $id) {\n          ...RestDelivery\n          request_body: requestBody\n        }\n      }\n    "): typeof import('./graphql.ts').GetWebhookDeliveryDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RedeliverWebhook($id: ID!) {\n        webhookRedeliver(deliveryId: $id) {\n          delivery {\n            ...RestDelivery\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RedeliverWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestWebhook on Webhook {\n    id\n    project_id: projectId\n    name\n    url\n    event_types: eventTypes\n    paused\n    gone_at: goneAt\n    state\n    creator {\n      ...RestUser\n    }\n    created_at: createdAt\n    secret_rotated_at: secretRotatedAt\n  }\n"): typeof import('./graphql.ts').RestWebhookFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListWebhookEventTypes {\n        webhookEventTypes {\n          name\n        }\n      }\n    "): typeof import('./graphql.ts').ListWebhookEventTypesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListWebhooks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          webhooks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestWebhook\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListWebhooksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateWebhook($input: WebhookCreateInput!) {\n        webhookCreate(input: $input) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetWebhook($id: ID!) {\n        webhook(id: $id) {\n          ...RestWebhook\n        }\n      }\n    "): typeof import('./graphql.ts').GetWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateWebhook($id: ID!, $input: WebhookUpdateInput!) {\n        webhookUpdate(id: $id, input: $input) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation TakeOverWebhook($id: ID!) {\n        webhookTakeOver(id: $id) {\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').TakeOverWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RotateWebhookSecret($id: ID!) {\n        webhookRotateSecret(id: $id) {\n          secret\n          webhook {\n            ...RestWebhook\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RotateWebhookSecretDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteWebhook($id: ID!) {\n        webhookDelete(id: $id) {\n          webhook {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteWebhookDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestColumn on Column {\n    id\n    name\n    status\n    cancelled\n    wip_limit: wipLimit\n  }\n"): typeof import('./graphql.ts').RestColumnFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListColumns($id: ID!) {\n        project(id: $id) {\n          columns {\n            ...RestColumn\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListColumnsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateColumn($input: ColumnCreateInput!) {\n        columnCreate(input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateColumnDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateColumn($id: ID!, $input: ColumnUpdateInput!) {\n        columnUpdate(id: $id, input: $input) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateColumnDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation MoveColumn($id: ID!, $afterId: ID) {\n        columnMove(id: $id, afterId: $afterId) {\n          changeId\n          column {\n            ...RestColumn\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').MoveColumnDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestInvitation on Invitation {\n    id\n    role\n    email\n    inviter {\n      ...RestUser\n    }\n    created_at: createdAt\n    expires_at: expiresAt\n  }\n"): typeof import('./graphql.ts').RestInvitationFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListInvitations($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          invitations(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestInvitation\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListInvitationsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateInvitation($id: ID!, $input: InvitationCreateInput!) {\n        invitationCreate(projectId: $id, input: $input) {\n          token\n          url\n          mailed\n          invitation {\n            ...RestInvitation\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateInvitationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RevokeInvitation($id: ID!) {\n        invitationRevoke(id: $id) {\n          invitation {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RevokeInvitationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation AcceptInvitation($token: String!) {\n        invitationAccept(token: $token) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').AcceptInvitationDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestLabel on Label {\n    id\n    name\n    color\n  }\n"): typeof import('./graphql.ts').RestLabelFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListLabels($id: ID!, $search: String) {\n        project(id: $id) {\n          labels(search: $search) {\n            ...RestLabel\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListLabelsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateLabel($input: LabelCreateInput!) {\n        labelCreate(input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateLabelDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetLabel($id: ID!) {\n        label(id: $id) {\n          ...RestLabel\n        }\n      }\n    "): typeof import('./graphql.ts').GetLabelDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateLabel($id: ID!, $input: LabelUpdateInput!) {\n        labelUpdate(id: $id, input: $input) {\n          changeId\n          label {\n            ...RestLabel\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateLabelDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteLabel($id: ID!) {\n        labelDelete(id: $id) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteLabelDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestMember on Member {\n    user {\n      ...RestUser\n    }\n    role\n    through_tasks: throughTasks\n  }\n"): typeof import('./graphql.ts').RestMemberFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListMembers($id: ID!, $search: String, $includeRemoved: Boolean) {\n        project(id: $id) {\n          members(search: $search, includeRemoved: $includeRemoved) {\n            ...RestMember\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListMembersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation SetMember($projectId: ID!, $userId: ID!, $role: MemberRole!) {\n        memberSet(projectId: $projectId, userId: $userId, role: $role) {\n          changeId\n          member {\n            ...RestMember\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').SetMemberDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemoveMember($projectId: ID!, $userId: ID!) {\n        memberRemove(projectId: $projectId, userId: $userId) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').RemoveMemberDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation HandOverProject($id: ID!, $ownerId: ID!, $stayAs: MemberRole!) {\n        projectHandOver(id: $id, ownerId: $ownerId, stayAs: $stayAs) {\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').HandOverProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestProject on Project {\n    id\n    name\n    description\n    key\n    version\n    owner_id: ownerId\n    created_at: createdAt\n    archived_at: archivedAt\n  }\n"): typeof import('./graphql.ts').RestProjectFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListProjects($search: String, $archived: ArchivedFilter, $first: Int!, $offset: Int!) {\n        projects(search: $search, archived: $archived, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListProjectsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateProject($input: ProjectCreateInput!) {\n        projectCreate(input: $input) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateProject(\n        $id: ID!\n        $input: ProjectUpdateInput!\n        $base: ProjectTextInput\n        $ifVersion: Int\n      ) {\n        projectUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteProject($id: ID!, $ifVersion: Int) {\n        projectDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation ArchiveProject($id: ID!) {\n        projectArchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ArchiveProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UnarchiveProject($id: ID!) {\n        projectUnarchive(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UnarchiveProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListCollaborators($id: ID!, $search: String) {\n        project(id: $id) {\n          users: collaborators(search: $search) {\n            ...RestUser\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListCollaboratorsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetProjectForecast($id: ID!, $filter: TaskFilter!) {\n        project(id: $id) {\n          forecast(filter: $filter) {\n            remaining\n            p50\n            p85\n            p95\n            reason\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').GetProjectForecastDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetProjectStats($id: ID!) {\n        project(id: $id) {\n          stats {\n            byStatus {\n              status\n              count\n            }\n            byAssignee {\n              assigneeId\n              count\n            }\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').GetProjectStatsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListColumnTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        column(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListColumnTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteColumn($id: ID!, $moveToId: ID) {\n        columnDelete(id: $id, moveToId: $moveToId) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteColumnDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation MoveTask($id: ID!, $columnId: ID!, $afterId: ID, $ifVersion: Int) {\n        taskMove(id: $id, columnId: $columnId, afterId: $afterId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').MoveTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListBlockers($id: ID!, $search: String) {\n        task(id: $id) {\n          blockedBy(search: $search) {\n            ...RestTask\n          }\n          hiddenBlockerCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListBlockersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListBlockedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        task(id: $id) {\n          blocks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListBlockedTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation AddBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerAdd(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').AddBlockerDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemoveBlocker($id: ID!, $blockerId: ID!) {\n        taskBlockerRemove(id: $id, blockerId: $blockerId) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').RemoveBlockerDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemoveHiddenBlockers($id: ID!) {\n        taskHiddenBlockersRemove(id: $id) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').RemoveHiddenBlockersDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query PreviewQuickAdd($id: ID!, $text: String!, $literal: [String!]) {\n        quickAddPreview(projectId: $id, text: $text, literal: $literal) {\n          title\n          priority\n          assignee {\n            ...RestUser\n          }\n          due_date: dueDate\n          recurrence\n          labels {\n            ...RestLabel\n          }\n          missing_labels: missingLabels {\n            name\n            text\n          }\n          phrases {\n            text\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').PreviewQuickAddDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation QuickAddTasks($id: ID!, $text: String!, $literal: [String!]) {\n        taskQuickAdd(projectId: $id, text: $text, literal: $literal) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').QuickAddTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestSavedView on SavedView {\n    id\n    name\n    layout\n    query\n    shared\n  }\n"): typeof import('./graphql.ts').RestSavedViewFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListSavedViews($id: ID!, $search: String) {\n        project(id: $id) {\n          views: savedViews(search: $search) {\n            ...RestSavedView\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListSavedViewsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateSavedView($input: SavedViewCreateInput!) {\n        savedViewCreate(input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateSavedViewDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateSavedView($id: ID!, $input: SavedViewUpdateInput!) {\n        savedViewUpdate(id: $id, input: $input) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateSavedViewDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteSavedView($id: ID!) {\n        savedViewDelete(id: $id) {\n          view {\n            id\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteSavedViewDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RestoreSavedView($id: ID!) {\n        savedViewRestore(id: $id) {\n          view {\n            ...RestSavedView\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RestoreSavedViewDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment FoundTask on Task {\n    ...RestTask\n    project {\n      id\n      name\n    }\n  }\n"): typeof import('./graphql.ts').FoundTaskFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestExcerpt on SearchExcerpt {\n    source\n    text\n  }\n"): typeof import('./graphql.ts').RestExcerptFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query SearchTasks($filter: TaskFilter!, $search: String!, $first: Int!, $offset: Int!) {\n        tasks(\n          filter: $filter\n          orderBy: { field: UPDATED_AT, direction: DESC }\n          first: $first\n          offset: $offset\n        ) {\n          nodes {\n            ...FoundTask\n            excerpt: searchExcerpt(search: $search) {\n              ...RestExcerpt\n            }\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').SearchTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListNearMatches($filter: TaskFilter!) {\n        nearMatches(filter: $filter) {\n          task {\n            ...FoundTask\n          }\n          excerpt {\n            ...RestExcerpt\n          }\n          search\n        }\n      }\n    "): typeof import('./graphql.ts').ListNearMatchesDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestStar on Star {\n    id\n    project {\n      id\n      name\n    }\n    view {\n      name\n    }\n  }\n"): typeof import('./graphql.ts').RestStarFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListStars {\n        stars {\n          ...RestStar\n        }\n      }\n    "): typeof import('./graphql.ts').ListStarsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation AddStar($id: ID!) {\n        starAdd(id: $id) {\n          __typename\n        }\n      }\n    "): typeof import('./graphql.ts').AddStarDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RemoveStar($id: ID!) {\n        starRemove(id: $id) {\n          __typename\n        }\n      }\n    "): typeof import('./graphql.ts').RemoveStarDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation MoveStar($id: ID!, $afterId: ID) {\n        starMove(id: $id, afterId: $afterId) {\n          stars {\n            ...RestStar\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').MoveStarDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateTasks($ids: [ID!]!, $input: TaskUpdateInput!) {\n        taskUpdateMany(ids: $ids, input: $input) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteTasks($ids: [ID!]!) {\n        taskDeleteMany(ids: $ids) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query GetProject($id: ID!, $archived: ArchivedFilter, $first: Int!, $maxBytes: Int!, $after: String) {\n    project(id: $id) {\n      ...RestProject\n      tasks(filter: { archived: $archived }, first: $first, maxBytes: $maxBytes, after: $after) {\n        nodes {\n          ...RestTask\n        }\n        pageInfo {\n          hasNextPage\n          endCursor\n        }\n      }\n    }\n  }\n"): typeof import('./graphql.ts').GetProjectDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListProjectTasks($id: ID!, $filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          tasks(filter: $filter, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListProjectTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        tasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListMyTasks($filter: TaskFilter!, $first: Int!, $offset: Int!) {\n        myTasks(filter: $filter, first: $first, offset: $offset) {\n          nodes {\n            ...RestTask\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListMyTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment RestTask on Task {\n    id\n    title\n    description\n    status\n    priority\n    project_id: projectId\n    identifier\n    column_id: columnId\n    archived\n    version\n    assignee_id: assigneeId\n    creator_id: creatorId\n    parent_id: parentId\n    labels {\n      ...RestLabel\n    }\n    start_date: startDate\n    due_date: dueDate\n    recurrence\n    estimate\n    created_at: createdAt\n    updated_at: updatedAt\n    completed_at: completedAt\n  }\n"): typeof import('./graphql.ts').RestTaskFragmentDoc;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation CreateTask($input: TaskCreateInput!) {\n        taskCreate(input: $input) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').CreateTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query GetTask($id: ID!) {\n        task(id: $id) {\n          ...RestTask\n        }\n      }\n    "): typeof import('./graphql.ts').GetTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation UpdateTask(\n        $id: ID!\n        $input: TaskUpdateInput!\n        $base: TaskTextInput\n        $ifVersion: Int\n        $version: Int\n      ) {\n        taskUpdate(id: $id, input: $input, base: $base, ifVersion: $ifVersion, readAtVersion: $version) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').UpdateTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation DeleteTask($id: ID!, $ifVersion: Int) {\n        taskDelete(id: $id, ifVersion: $ifVersion) {\n          changeId\n        }\n      }\n    "): typeof import('./graphql.ts').DeleteTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation TransferTask($id: ID!, $projectId: ID!, $ifVersion: Int) {\n        taskTransfer(id: $id, projectId: $projectId, ifVersion: $ifVersion) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').TransferTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation TransferTasks($ids: [ID!]!, $projectId: ID!) {\n        taskTransferMany(ids: $ids, projectId: $projectId) {\n          changeId\n          tasks {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').TransferTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListTrashedTasks($id: ID!, $search: String, $first: Int!, $offset: Int!) {\n        project(id: $id) {\n          trashedTasks(search: $search, first: $first, offset: $offset) {\n            nodes {\n              ...RestTask\n            }\n            totalCount\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').ListTrashedTasksDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      query ListTrashedProjects($search: String, $first: Int!, $offset: Int!) {\n        page: trashedProjects(search: $search, first: $first, offset: $offset) {\n          nodes {\n            ...RestProject\n          }\n          totalCount\n        }\n      }\n    "): typeof import('./graphql.ts').ListTrashedProjectsDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RestoreTask($id: ID!) {\n        taskRestore(id: $id) {\n          changeId\n          task {\n            ...RestTask\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RestoreTaskDocument;
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n      mutation RestoreProject($id: ID!) {\n        projectRestore(id: $id) {\n          changeId\n          project {\n            ...RestProject\n          }\n        }\n      }\n    "): typeof import('./graphql.ts').RestoreProjectDocument;


export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}
