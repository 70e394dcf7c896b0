import { Button, Menu, Modal } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { CsvFormat } from '../generated/operations';
import { Failure } from './page';

const FORMATS: { label: string; format: CsvFormat; ending: string }[] = [
  { label: 'Excel workbook', format: 'XLSX', ending: 'xlsx' },
  { label: 'CSV', format: 'EXCEL', ending: 'csv' },
  { label: 'CSV with semicolons', format: 'EXCEL_SEMICOLON', ending: 'csv' },
];

interface Props {
  name: string;
  write: (file: { filename: string; format: CsvFormat }) => Promise<{ file: { downloadUrl: string } }>;
}

export function ExportMenu({ name, write }: Props) {
  const { mutate, isPending, error, reset } = useMutation({
    async mutationFn({ format, ending }: (typeof FORMATS)[number]) {
      // Not the default name, which a script may be fetching its own export by.
      const { file } = await write({ filename: `stockroom-${name}.${ending}`, format });
      location.assign(file.downloadUrl);
    },
  });
  return (
    <>
      <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" leftSection={<Download size={16} />} loading={isPending}>
            Export
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {FORMATS.map((each) => (
            <Menu.Item key={each.label} onClick={() => mutate(each)}>
              {each.label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <Modal opened={error !== null} onClose={reset} title="Nothing was exported">
        <Failure error={error} />
      </Modal>
    </>
  );
}
