import { Button, FileButton, Text, Title } from '@mantine/core';
import { FileSpreadsheet } from 'lucide-react';
import { type DragEvent, useState } from 'react';
import type { Kind } from './upload';

const HINTS: Record<Kind, string> = {
  products:
    'Your own price list or stock count, or the export of Shopify, WooCommerce, Square, Wix, Etsy and others.',
  users: 'Your own customer list, Shopify’s customers, or contacts from Google or Outlook.',
};

export function FileDrop({ kind, onFile }: { kind: Kind; onFile: (file: File) => void }) {
  const [isOver, setOver] = useState(false);
  const hover = (over: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setOver(over);
  };
  function drop(event: DragEvent) {
    hover(false)(event);
    const [file] = event.dataTransfer.files;
    if (file) onFile(file);
  }
  return (
    <div
      className="drop"
      data-over={isOver || undefined}
      onDragOver={hover(true)}
      onDragLeave={hover(false)}
      onDrop={drop}
    >
      <FileSpreadsheet size={40} color="var(--accent)" />
      <Title order={2}>Drop an Excel or CSV file of {kind}</Title>
      <Text c="dimmed" size="sm" maw="30rem">
        {HINTS[kind]} Nothing is stored until you have seen what would change.
      </Text>
      <FileButton onChange={(file) => file && onFile(file)} inputProps={{ 'aria-label': 'File' }}>
        {(props) => (
          <Button mt="sm" {...props}>
            Choose a file
          </Button>
        )}
      </FileButton>
    </div>
  );
}
