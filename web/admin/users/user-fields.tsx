import { SimpleGrid } from '@mantine/core';
import { FlagField, ListField, LongTextField, TextField } from '../form/fields';
import { Panel } from '../parts/page';
import { useStore } from '../session/store';
import { addressValues } from './user-editor';

export function UserFields() {
  const { ageOptional, canChange } = useStore();
  return (
    <>
      <Panel>
        <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
          <TextField name="name" label="Name" withAsterisk />
          <TextField name="email" label="E-mail" inputMode="email" withAsterisk />
        </SimpleGrid>
        <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
          <TextField name="age" label="Age" inputMode="numeric" withAsterisk={!ageOptional} />
          <TextField name="phone" label="Phone" type="tel" />
          <TextField name="role" label="Role" />
          <TextField name="username" label="Username" />
        </SimpleGrid>
        <LongTextField name="bio" label="Bio" />
        {canChange && (
          <TextField
            name="password"
            label="New password"
            description="Leave it empty to keep things as they are."
            type="password"
            autoComplete="new-password"
          />
        )}
        <FlagField name="isActive" label="Active" description="They can log in" />
      </Panel>
      <Panel title="Addresses">
        <ListField name="addresses" noun="address" blank={() => addressValues()}>
          {(path) => (
            <>
              <TextField name={`${path}.street`} label="Street" withAsterisk />
              <SimpleGrid cols={{ base: 2, md: 3 }} spacing="xs">
                <TextField name={`${path}.city`} label="City" withAsterisk />
                <TextField name={`${path}.postalCode`} label="Postal code" withAsterisk />
                <TextField name={`${path}.country`} label="Country" withAsterisk />
                <TextField name={`${path}.state`} label="State or county" />
                <TextField name={`${path}.name`} label="Recipient" />
                <TextField name={`${path}.phone`} label="Phone" type="tel" />
              </SimpleGrid>
            </>
          )}
        </ListField>
      </Panel>
    </>
  );
}
