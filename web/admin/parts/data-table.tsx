import { Table, UnstyledButton } from '@mantine/core';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from './page';
import { useUrlState } from './url-state';

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** The schema's name for sorting by this column. */
  sortField?: string;
  isFigure?: boolean;
  /** Left out at phone width. */
  isExtra?: boolean;
}

interface Sort {
  field: string;
  direction: 'ASC' | 'DESC';
}

export interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  empty?: ReactNode;
  sort?: Sort;
}

const classesOf = ({ isFigure, isExtra }: Column<never>) =>
  [isFigure && 'figure', isExtra && 'wide-only'].filter(Boolean).join(' ');

function Heading({ column, sort }: { column: Column<never>; sort: Sort | undefined }) {
  const [, change] = useUrlState();
  const { header, sortField } = column;
  const direction = sort && sort.field === sortField ? sort.direction : undefined;
  const Arrow = direction ? { ASC: ArrowUp, DESC: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <Table.Th
      className={classesOf(column)}
      ta={column.isFigure ? 'right' : undefined}
      aria-sort={direction && (direction === 'ASC' ? 'ascending' : 'descending')}
    >
      {sort && sortField ? (
        <UnstyledButton
          fz="inherit"
          fw="inherit"
          onClick={() => change({ sort: direction === 'ASC' ? `-${sortField}` : sortField })}
        >
          {header}&nbsp;
          <Arrow size={12} />
        </UnstyledButton>
      ) : (
        header
      )}
    </Table.Th>
  );
}

export function DataTable<Row>({ label, columns, rows, empty, sort }: DataTableProps<Row>) {
  if (rows.length === 0) return empty && <Empty>{empty}</Empty>;
  return (
    <div className="scrolls" role="group" aria-label={label} tabIndex={0}>
      <Table aria-label={label} highlightOnHover>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Heading key={column.header} column={column} sort={sort} />
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, index) => (
            <Table.Tr key={(row as { id?: string }).id ?? index}>
              {columns.map((column) => (
                <Table.Td key={column.header} className={classesOf(column)}>
                  {column.cell(row)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
