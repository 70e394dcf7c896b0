import { RESET_MINUTES } from './reset.service.js';

/** Holds nothing that a user typed, since anyone can have it sent. */
export function resetMail(resetUrl: string, token: string): { subject: string; text: string } {
  const link = new URL(resetUrl);
  link.searchParams.set('token', token);
  return {
    subject: 'Choose a new password',
    text: [
      `Someone asked for a new password for your account at ${link.host}.`,
      `This link lets you choose one. It works once, within ${RESET_MINUTES} minutes:`,
      link.href,
      'If that was not you, do nothing, and your password stays as it is.',
    ].join('\n\n'),
  };
}
