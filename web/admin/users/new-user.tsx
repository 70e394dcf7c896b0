import { useNavigate } from '@tanstack/react-router';
import { RecordForm } from '../form/record-form';
import { Page } from '../parts/page';
import { USER_EDITOR } from './user-editor';
import { UserFields } from './user-fields';

export default function NewUser() {
  const navigate = useNavigate();
  return (
    <Page title="New user">
      <RecordForm
        editor={USER_EDITOR}
        onCreated={({ id }) => void navigate({ to: `/users/${id}`, replace: true })}
      >
        <UserFields />
      </RecordForm>
    </Page>
  );
}
