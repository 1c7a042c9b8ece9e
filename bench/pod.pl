# Prints the seconds that Pod::Simple takes to build the trees of the files named, in the better of two passes.
use strict;
use warnings;
use List::Util 'min';
use Pod::Simple::SimpleTree;
use Time::HiRes 'time';

my @texts = map { local $/; open my $file, '<:raw', $_ or die "$_: $!"; scalar <$file> } @ARGV;

print min map {
    my $start = time;
    Pod::Simple::SimpleTree->new->parse_string_document($_) for @texts;
    time - $start;
} 1 .. 2;
