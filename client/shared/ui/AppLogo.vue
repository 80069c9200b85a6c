<template>
  <div class="flex items-center gap-2.5 font-semibold">
    <img src="./logo.svg" alt="" class="-mx-0.5 size-5" />
    {{ $t('app.name') }}
  </div>
</template>
