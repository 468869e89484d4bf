#include "scenario/player.h"

#include "scenario/statement.h"

struct player player_on(const struct scenario *scenario, struct session *session,
                        struct observer *observers)
{
    return (struct player){scenario, session, observers, .bus = i2c_master_on(session)};
}

bool player_play(struct player *player, struct error *error)
{
    while (player->next < player->scenario->count) {
        const struct statement *statement = &player->scenario->statements[player->next++];
        player->session->where = statement->where;
        if (!statement->kind->play(player, statement->data, error))
            return false;
    }
    return true;
}

void player_blame_dot(struct player *player, unsigned x, unsigned y)
{
    player->wrong_dot = (struct wrong_dot){true, x, y, .frame = player->frame_number};
}

void player_free(struct player *player)
{
    frame_free(&player->frame);
}
