#include "app/controls/entry-binding.h"

#include "app/common/field.h"
#include "interaction/control-input.h"

typedef struct {
    Binding binding;
    Field *field;
} EntryBinding;

static char *read_value(void *data)
{
    const Binding *binding = data;
    return g_strdup(control_text(arc_model_study(binding->model), binding->control).text);
}

static bool write_value(void *data, const char *text)
{
    const Binding *binding = data;
    return interaction_type(arc_model_interaction(binding->model), binding->control, text);
}

static void follow(const EntryBinding *self)
{
    field_follow(self->field);
}

void binding_add_entry(GtkEntry *entry, ArcModel *model, Control control, GtkWidget *next)
{
    EntryBinding *self = g_new(EntryBinding, 1);
    self->binding = (Binding){GTK_WIDGET(entry), model, control};
    self->field = field_attach(entry, (FieldValue){read_value, write_value, self}, next);
    binding_attach(&self->binding, G_CALLBACK(follow), g_free);
    /* Half-typed text was meant for the scene that has gone. */
    arc_model_connect(model, CHANGED_WHOLE, entry, G_CALLBACK(field_reset), self->field);
}
