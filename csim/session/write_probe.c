#include "session/write_probe.h"

static bool look_for_write(struct probe *base, const struct stretch *stretch, struct error *error)
{
    struct write_probe *probe = (struct write_probe *)base;
    const struct osdsim_osd *osd = session_osd(probe->session);
    if (osd->write_count == probe->writes_seen)
        return true;
    probe->writes_seen = osd->write_count;
    return probe->written(probe, &osd->last_write, stretch, error);
}

bool write_probe_add(struct session *session, struct write_probe *probe, struct error *error)
{
    probe->probe = (struct probe){.view = VIEW_MODEL, .see = look_for_write};
    probe->session = session;
    probe->writes_seen = session->started ? session_osd(session)->write_count : 0;
    return session_add_probe(session, &probe->probe, error);
}
