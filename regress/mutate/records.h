/* What earlier runs found, in FOLDER/records.txt. A line is a mutant's name, or zeros for a pass
 * without a fault; the trial's digest; and its name. A record with today's digest stands, and an
 * older kill still says what to try first. */
#ifndef OSDSIM_MUTATE_RECORDS_H
#define OSDSIM_MUTATE_RECORDS_H

#include "campaign.h"

/* Gives each trial a digest of its scenario, the RTL and this program; then reads the records. */
bool records_open(struct campaign *campaign, struct error *error);

/* `mutant` is NULL for a pass without a fault. */
bool records_add(struct campaign *campaign, const struct mutant *mutant, const struct trial *trial,
                 struct error *error);

#endif
