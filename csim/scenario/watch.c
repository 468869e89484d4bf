#include "scenario/watch.h"

bool parse_watch_time(struct parser *parser, struct quantity *time)
{
    if (!parse_quantity(parser, parser_word(parser, "a time"), "the time", DIMENSION_TIME, time))
        return false;
    double seconds = quantity_nominal(*time);
    return seconds > 0 ? parser_spend(parser, seconds)
                       : parser_fail(parser, "nothing can be seen in no time");
}

bool watch_pins(struct watch *watch, struct player *player, osdsim_pins mask, struct quantity time,
                struct error *error)
{
    struct session *session = player->session;
    watch->probe.view = VIEW_DESIGN;
    watch->player = player;
    watch->mask = session->backend ? mask & session->backend->output_mask : mask;
    if (!session_sample(session, mask, &watch->before, error))
        return false;
    watch->before &= watch->mask;
    watch->first_cycle = session->cycle;
    watch->cycle_seconds = session->source->cycle_seconds;

    double seconds = quantity_value(time, watch->cycle_seconds);
    if (!watch->mask)
        return session_wait_both(session, seconds, 1, error);
    if (!session_add_probe(session, &watch->probe, error))
        return false;
    if (!session_wait_both(session, seconds, 1, error)) {
        session_drop_probe(session, &watch->probe);
        return false;
    }
    return session_remove_probe(session, &watch->probe, error);
}
