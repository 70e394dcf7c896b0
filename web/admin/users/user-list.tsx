import { Badge } from '@mantine/core';
import { useRead } from '../api/hooks';
import { request } from '../api/request';
import {
  ExportUsersDocument,
  UserCountDocument,
  UsersDocument,
  type UserSortField,
} from '../generated/operations';
import { ExportMenu } from '../parts/export-menu';
import { Filters, FlagFilter, TextFilter } from '../parts/filters';
import { ButtonLink, TextLink } from '../parts/links';
import { Loaded, Page, Panel } from '../parts/page';
import { PagedTable } from '../parts/paged-table';
import { flagOf, usePaging, useSort, useUrlState } from '../parts/url-state';
import { counted } from '../parts/words';
import { useStore } from '../session/store';

export default function UserList() {
  const { canChange, moment } = useStore();
  const [{ search, role, country, active }] = useUrlState();
  const filter = { search, role, country, isActive: flagOf(active) };
  const sort = useSort<UserSortField>('NAME');
  const read = useRead(UsersDocument, { filter, sort, ...usePaging() });
  const count = useRead(UserCountDocument, { filter }).data?.users.totalCount;
  const actions = canChange && (
    <>
      <ExportMenu name="users" write={(file) => request(ExportUsersDocument, { ...file, filter, sort })} />
      <ButtonLink to="/users/new">New user</ButtonLink>
    </>
  );
  const toImport = (
    <TextLink to="/import" search={{ kind: 'users' }}>
      Import a customer list
    </TextLink>
  );
  return (
    <Page title="Users" actions={actions}>
      <Panel>
        <Filters>
          <TextFilter name="search" type="search" label="Search" placeholder="Name, e-mail or username" />
          <TextFilter name="role" label="Role" />
          <TextFilter name="country" label="Country" />
          <FlagFilter name="active" label="Status" yes="Active" no="Inactive" />
        </Filters>
        <Loaded read={read}>
          {({ users }) => (
            <PagedTable
              label="Users"
              page={users}
              sort={sort}
              total={count === undefined ? undefined : counted(count, 'user')}
              empty={
                search || role || country || active ? (
                  'No user matches.'
                ) : (
                  <>No users yet. {canChange && toImport}</>
                )
              }
              columns={[
                {
                  header: 'Name',
                  sortField: 'NAME',
                  cell: ({ id, name, isActive }) => (
                    <>
                      <TextLink to={`/users/${id}`}>{name}</TextLink>{' '}
                      {!isActive && <Badge color="gray">Inactive</Badge>}
                    </>
                  ),
                },
                {
                  header: 'E-mail',
                  sortField: 'EMAIL',
                  cell: ({ email }) => (
                    <span className="text">
                      {email.slice(0, email.lastIndexOf('@'))}
                      <wbr />
                      {email.slice(email.lastIndexOf('@'))}
                    </span>
                  ),
                },
                { header: 'Role', isExtra: true, cell: (user) => user.role },
                { header: 'Age', sortField: 'AGE', isFigure: true, isExtra: true, cell: ({ age }) => age },
                {
                  header: 'Added',
                  sortField: 'CREATED_AT',
                  isFigure: true,
                  isExtra: true,
                  cell: ({ createdAt }) => moment(createdAt),
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
