import type { Source } from '../model/state.ts'
import { MARKDOWN_SAMPLES } from './markdown.ts'

const OTHER_SAMPLES = {
  html: `<!doctype html>
<title>Island ferry</title>

<h1>The island ferry</h1>
<p>The ferry sails at <b>high water</b>, so read the
<a href="http://example.org/tides">tide table</a> first.

<h2>What to bring</h2>
<ul>
  <li>A ticket
  <li>A coat &mdash; the deck is <em>open</em>
</ul>

<table>
  <tr><th>From<th align="right">Leaves
  <tr><td>Harbour<td align="right">07:40
</table>
`,
  pod: `package Island::Ferry;
use strict;

=head1 NAME

Island::Ferry - when the ferry sails

=head1 DESCRIPTION

The ferry sails at B<high water>, as given in the
L<tide table|http://example.org/tides>.

=cut

sub next_crossing { return shift->{crossings}[0] }

=head2 next_crossing

    my $time = $ferry->next_crossing;

=over 4

=item *

Gives C<undef> in a storm.

=back

=cut

1;
`,
  // Its markup is the white space at the ends of the lines.
  proletext: [
    '  \t  \t\t\t\t ',
    'The island ferry  \t',
    '',
    'The ferry sails at *high water*, so read the  ',
    '#<http://example.org/tides#>tide table#: first. ',
    '',
    'What to bring   \t',
    '   \t ',
    '* A ticket   ',
    '* A coat   ',
    '  \t   \t',
    '',
  ].join('\n'),
}

export const sampleFor = ({ format, mode }: Omit<Source, 'text'>): string =>
  format === 'markdown' ? MARKDOWN_SAMPLES[mode] : OTHER_SAMPLES[format]
