/* W-I on the file named last, with ids from 0. The argument "wrong" puts its test out by 2. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { int id, t, d; } Job;

static int latest_first(const void *a, const void *b) {
    const Job *i = a, *j = b;
    return i->d != j->d ? j->d - i->d : j->t - i->t;
}

int main(int argc, char **argv) {
    Job waiting[100], done[100], job;
    int w = 0, n = 0, T = 0, slack = 2 * !strcmp(argv[1], "wrong");
    FILE *file = fopen(argv[argc - 1], "r");
    if (fscanf(file, "%*s") == EOF) return 1;
    while (fscanf(file, "%d,%d,%d", &job.id, &job.t, &job.d) == 3) waiting[w++] = job;
    while (w) {
        qsort(waiting, w, sizeof job, latest_first);
        job = waiting[--w];
        while (n && done[n - 1].t > job.t && T >= job.d + slack && T >= done[n - 1].d + slack) {
            waiting[w++] = done[--n];
            T -= waiting[w - 1].t;
        }
        done[n++] = job;
        T += job.t;
    }
    printf("Scheduled %d jobs\n", n);
    printf("Answer:");
    for (int k = 0; k < n; k++) printf(" %d", done[k].id - 1);
    return 0;
}
