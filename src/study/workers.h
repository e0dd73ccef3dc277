/* A few threads that stay, so that each keeps its fonts and its labels. */
#pragma once

/* How many jobs can run at once, the caller's own included. */
int workers_count(void);

/* Runs job(0, data) to job(count − 1, data), started in that order, and returns when all are done.
 */
void workers_run(int count, void (*job)(int index, void *data), void *data);
