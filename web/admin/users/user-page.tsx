import { useNavigate } from '@tanstack/react-router';
import { useRead } from '../api/hooks';
import { request } from '../api/request';
import { RecordForm } from '../form/record-form';
import { DeleteUserDocument, type UserDetailsFragment, UserDocument } from '../generated/operations';
import { RecordHistory } from '../history/record-history';
import { OrderTable } from '../orders/order-table';
import { ConfirmButton } from '../parts/confirm-button';
import { Loaded, NotFound, Page, Panel } from '../parts/page';
import { useRecordId } from '../parts/url-state';
import { UrlTabs } from '../parts/url-tabs';
import { useStore } from '../session/store';
import { USER_EDITOR } from './user-editor';
import { UserFields } from './user-fields';

function User({ user }: { user: UserDetailsFragment }) {
  const { canChange, moment } = useStore();
  const navigate = useNavigate();
  const { id, name, createdAt } = user;
  const actions = canChange && (
    <ConfirmButton
      label="Delete"
      question={`Delete ${name}?`}
      consequence="Their details, reviews and history are erased for good. Their orders stay. This cannot be undone."
      act={() => request(DeleteUserDocument, { id }).then(() => navigate({ to: '/users' }))}
    />
  );
  const details = (
    <RecordForm editor={USER_EDITOR} record={user}>
      <UserFields />
    </RecordForm>
  );
  const orders = (
    <Panel>
      <OrderTable filter={{ userId: id }} empty="No orders yet." />
    </Panel>
  );
  return (
    <Page title={name} note={`Added ${moment(createdAt)}`} actions={actions}>
      <UrlTabs tabs={{ details, orders, history: <RecordHistory recordId={id} /> }} />
    </Page>
  );
}

export default function UserPage() {
  const read = useRead(UserDocument, { id: useRecordId() });
  return (
    <Loaded read={read}>{({ user }) => (user ? <User key={user.id} user={user} /> : <NotFound />)}</Loaded>
  );
}
