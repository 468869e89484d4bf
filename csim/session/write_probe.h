/* Watches the data bytes that an OSD chip's golden model takes, with their addresses. */
#ifndef OSDSIM_SESSION_WRITE_PROBE_H
#define OSDSIM_SESSION_WRITE_PROBE_H

#include "session/session.h"

/* The owner embeds it and sets `written`, which is called just after the model has taken each. */
struct write_probe {
    struct probe probe;
    bool (*written)(struct write_probe *probe, const struct osdsim_write *write,
                    const struct stretch *stretch, struct error *error);
    const struct session *session;
    uint32_t writes_seen;
};

/* The model of a session whose chip has CHIP_OSD. It is powered on once the session has started. */
static inline const struct osdsim_osd *session_osd(const struct session *session)
{
    return session->model;
}

bool write_probe_add(struct session *session, struct write_probe *probe, struct error *error);

#endif
