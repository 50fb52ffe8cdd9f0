import { defineTexts } from "../../i18n/index.ts";

/** A step has a title, why it matters, the words of its link or button, and those of its tick. */
export const useTexts = defineTexts({
  en: {
    title: "Set up your service",
    progress: (done: number, all: number) =>
      `You have done ${done} of ${all} steps. Take them in any order.`,
    allDone: "Every step is done. You are ready for your first guests and hosts.",
    guide: "Read the guide to your first hour",
    done: "Done",
    toDo: "To do",
    untick: "Mark as not done",
    name: "Your full name",
    rename: "Change the name of your service",
    guestsClosed: "Guests cannot sign up there until you allow it in the settings.",
    putAway: "Put this list away",
    putAwayHint: "You and the other admins will start at Today. The list stays under Admin.",
    bringBack: "Start at this list again",
    steps: {
      OWN_NAME: {
        title: "Tell us your name",
        why: "Colleagues, guests and hosts see it.",
        go: "Save your name",
        tick: "",
      },
      LOOK: {
        title: "Make it your own",
        why: "Check the name that people see, and add your logo and colour.",
        go: "Choose a logo and colour",
        tick: "Keep the usual look",
      },
      CONTACT: {
        title: "Add your phone and a crisis line",
        why: "Guests and hosts see them on every page. Someone may need them tonight.",
        go: "Add the numbers",
        tick: "",
      },
      AREAS: {
        title: "Name your areas",
        why: "Guests and hosts are matched by area. Replace the examples with places that people know, then publish them.",
        go: "Edit the areas",
        tick: "The areas are right as they are",
      },
      TEST_MAIL: {
        title: "Check that email goes out",
        why: "Invitations and urgent alerts go by email. This step is done once a test has really been sent.",
        go: "",
        tick: "",
      },
      COLLEAGUES: {
        title: "Invite your colleagues",
        why: "With a second admin, someone can always get in, and can check your decisions.",
        go: "Invite colleagues",
        tick: "I work alone for now",
      },
      PUBLIC_LINK: {
        title: "Share your public page",
        why: "People apply, offer a room and refer someone there. Put this link on your own site:",
        go: "Edit the public page",
        tick: "I have shared the link",
      },
    },
  },
  es: {
    title: "Prepara tu servicio",
    guide: "Leer la guía de tu primera hora",
    progress: (done, all) => `Pasos hechos: ${done} de ${all}. Hazlos en el orden que quieras.`,
    allDone:
      "Todos los pasos están hechos. Ya puedes recibir a tus primeros huéspedes y anfitriones.",
    done: "Hecho",
    toDo: "Pendiente",
    untick: "Marcar como pendiente",
    name: "Tu nombre completo",
    rename: "Cambiar el nombre de tu servicio",
    guestsClosed: "Los huéspedes no pueden registrarse ahí hasta que lo permitas en los ajustes.",
    putAway: "Guardar esta lista aparte",
    putAwayHint:
      "Tú y el resto de la administración empezarán en Hoy. La lista sigue en Administración.",
    bringBack: "Volver a empezar en esta lista",
    steps: {
      OWN_NAME: {
        title: "Dinos tu nombre",
        why: "Lo ven tus colegas, los huéspedes y los anfitriones.",
        go: "Guardar tu nombre",
        tick: "",
      },
      LOOK: {
        title: "Hazlo tuyo",
        why: "Revisa el nombre que ve la gente y añade tu logotipo y tu color.",
        go: "Elegir logotipo y color",
        tick: "Mantener el aspecto habitual",
      },
      CONTACT: {
        title: "Añade tu teléfono y una línea de crisis",
        why: "Los huéspedes y anfitriones los ven en cada página. Alguien podría necesitarlos esta noche.",
        go: "Añadir los números",
        tick: "",
      },
      AREAS: {
        title: "Nombra tus zonas",
        why: "Los huéspedes y anfitriones se emparejan por zona. Cambia los ejemplos por lugares que la gente conozca y publícalos.",
        go: "Editar las zonas",
        tick: "Las zonas están bien así",
      },
      TEST_MAIL: {
        title: "Comprueba que salen los correos",
        why: "Las invitaciones y las alertas urgentes van por correo. Este paso queda hecho cuando una prueba sale de verdad.",
        go: "",
        tick: "",
      },
      COLLEAGUES: {
        title: "Invita a tus colegas",
        why: "Con otra persona en la administración, siempre habrá quien pueda entrar y revisar tus decisiones.",
        go: "Invitar a colegas",
        tick: "Por ahora no tengo colegas",
      },
      PUBLIC_LINK: {
        title: "Comparte tu página pública",
        why: "Ahí la gente pide un lugar, ofrece una habitación o deriva a alguien. Pon este enlace en tu propio sitio:",
        go: "Editar la página pública",
        tick: "Ya compartí el enlace",
      },
    },
  },
});
