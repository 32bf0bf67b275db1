/* Xlib is loaded when it is needed, as SDL does, so the program also starts where there is none. */
#include "hosts/desktop/x11.h"

#include <SDL.h>
#include <glib.h>

#if __has_include(<X11/Xlib.h>)
#include <X11/Xlib.h>

enum { PATIENCE_MILLISECONDS = 3000, WHOLE_PROPERTY = G_MAXINT32 / 4 };

#define XLIB_CALLS(row)                                                                            \
    row(XOpenDisplay) row(XCloseDisplay) row(XResourceManagerString) row(XInternAtom)              \
        row(XGetWindowProperty) row(XFree) row(XCreateSimpleWindow) row(XSelectInput)              \
            row(XConvertSelection) row(XCheckTypedEvent)

/* A connection beside SDL's, so that neither takes the other's events. */
typedef struct {
    Display *server;
#define DECLARE(name) __typeof__(name) *(name);
    XLIB_CALLS(DECLARE)
} connection;

static bool open_connection(connection *self) {
    static void *xlib;
    if (!xlib)
        xlib = SDL_LoadObject("libX11.so.6");
    bool whole = xlib != NULL;
#define LOAD(name) whole = whole && (*(void **)&self->name = SDL_LoadFunction(xlib, #name));
    XLIB_CALLS(LOAD)
    self->server = whole ? self->XOpenDisplay(NULL) : NULL;
    return self->server != NULL;
}

static void close_connection(connection *self) {
    if (self->server)
        self->XCloseDisplay(self->server);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(connection, close_connection)

static Atom atom(const connection *x, const char *name) {
    return x->XInternAtom(x->server, name, False);
}

char *x11_resources(void) {
    g_auto(connection) x = {0};
    return open_connection(&x) ? g_strdup(x.XResourceManagerString(x.server)) : NULL;
}

typedef struct {
    Atom type; /* None if there is no such property */
    int bits;  /* of an item; Xlib holds one of 32 in a long */
    unsigned long count;
    unsigned char *items; /* for XFree() */
} property;

static property read_property(const connection *x, Window of, const char *name, bool remove) {
    property it = {0};
    unsigned long left = 0;
    x->XGetWindowProperty(x->server, of, atom(x, name), 0, WHOLE_PROPERTY, remove, AnyPropertyType,
                          &it.type, &it.bits, &it.count, &left, &it.items);
    return it;
}

bool x11_manages_full_screen(void) {
    g_auto(connection) x = {0};
    if (!open_connection(&x))
        return false;
    const property offers = read_property(&x, DefaultRootWindow(x.server), "_NET_SUPPORTED", false);
    const Atom wanted = atom(&x, "_NET_WM_STATE_FULLSCREEN");
    bool offered = false;
    for (unsigned long i = 0; offers.bits == 32 && i < offers.count; i++)
        offered |= ((const Atom *)offers.items)[i] == wanted;
    x.XFree(offers.items);
    return offered;
}

/* ---- The clipboard ---- */

static const char PARCEL[] = "TREESTEP_PASTE"; /* the property in which the text arrives */

/* The clipboard may be this program's own, and then it is SDL that must answer. */
static bool await_event(const connection *x, int type, XEvent *event) {
    const Uint64 deadline = SDL_GetTicks64() + PATIENCE_MILLISECONDS;
    while (!x->XCheckTypedEvent(x->server, type, event)) {
        if (SDL_GetTicks64() > deadline)
            return false;
        SDL_PumpEvents();
        SDL_Delay(1);
    }
    return true;
}

/* Taking the parcel away asks its sender for the next. Returns its type. */
static Atom take_parcel(const connection *x, Window inbox, GString *text) {
    const property parcel = read_property(x, inbox, PARCEL, true);
    if (parcel.bits == 8)
        g_string_append_len(text, (const char *)parcel.items, (gssize)parcel.count);
    x->XFree(parcel.items);
    return parcel.type;
}

/* An empty part is the last. A text that breaks off is dropped, lest it pass for the whole. */
static void take_parts(const connection *x, Window inbox, GString *text) {
    for (XEvent event; await_event(x, PropertyNotify, &event);) {
        const size_t before = text->len;
        if (event.xproperty.state == PropertyNewValue && take_parcel(x, inbox, text) != None &&
            text->len == before)
            return;
    }
    g_string_truncate(text, 0);
}

char *x11_clipboard(void) {
    g_auto(connection) x = {0};
    if (!open_connection(&x))
        return NULL;
    const Window inbox =
        x.XCreateSimpleWindow(x.server, DefaultRootWindow(x.server), 0, 0, 1, 1, 0, 0, 0);
    x.XSelectInput(x.server, inbox, PropertyChangeMask);
    x.XConvertSelection(x.server, atom(&x, "CLIPBOARD"), atom(&x, "UTF8_STRING"), atom(&x, PARCEL),
                        inbox, CurrentTime);
    XEvent answer;
    if (!await_event(&x, SelectionNotify, &answer))
        return g_strdup("");
    if (answer.xselection.property == None)
        return NULL;
    GString *text = g_string_new(NULL);
    if (take_parcel(&x, inbox, text) == atom(&x, "INCR"))
        take_parts(&x, inbox, text);
    return g_string_free(text, false);
}

#else

char *x11_resources(void) {
    return NULL;
}

bool x11_manages_full_screen(void) {
    return false;
}

char *x11_clipboard(void) {
    return NULL;
}

#endif
