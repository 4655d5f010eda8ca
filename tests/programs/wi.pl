# W-I on standard input, with a total. The argument "wrong" puts its test out by 2.
use List::Util qw(max);
my $slack = $ARGV[0] eq "wrong" ? 2 : 0;
my (@waiting, @done);
while (<STDIN>) { push @waiting, { id => $1, t => $2, d => $3 } if /^(\d+),(\d+),(-?\d+)/ }

my $T = 0;
while (@waiting) {
    @waiting = sort { $a->{d} <=> $b->{d} or $a->{t} <=> $b->{t} } @waiting;
    my $job = shift @waiting;
    while (@done and $done[-1]{t} > $job->{t} and $T >= max($job->{d}, $done[-1]{d}) + $slack) {
        $T -= $done[-1]{t};
        push @waiting, pop @done;
    }
    push @done, $job;
    $T += $job->{t};
}
my ($C, $total) = (0, 0);
$total += max(0, ($C += $_->{t}) - $_->{d}) for @done;
print "Sequence: ", join(" -> ", map { "J$_->{id}" } @done), "\nTotal tardiness: $total\n";
