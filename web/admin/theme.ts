import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 8,
  defaultRadius: 'md',
  respectReducedMotion: true,
  cursorType: 'pointer',
  headings: {
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.05rem' }, h3: { fontSize: '0.9rem' } },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', tt: 'none', radius: 'sm' } },
    Modal: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 600 } },
    },
    Table: { defaultProps: { verticalSpacing: 'xs', tabularNums: true } },
  },
});

/** The library's own greys and text colours have too little contrast. */
export const readableColours: CSSVariablesResolver = ({ colors: { gray, dark, red, indigo } }) => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': gray[7],
    '--mantine-color-placeholder': '#6b7280',
    '--mantine-color-error': red[9],
    '--mantine-color-red-light-color': '#a61e1e',
    '--mantine-color-yellow-light-color': '#7a4a00',
    '--mantine-color-teal-light-color': '#066649',
    '--mantine-color-cyan-light-color': '#095c6b',
    '--ground': gray[0],
    '--accent': indigo[7],
  },
  dark: {
    '--mantine-color-dimmed': dark[1],
    '--mantine-color-placeholder': '#9ca3af',
    '--mantine-color-error': red[4],
    '--mantine-color-anchor': indigo[3],
    '--ground': dark[8],
    '--accent': indigo[4],
  },
});
