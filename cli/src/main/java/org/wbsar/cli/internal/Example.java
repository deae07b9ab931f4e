package org.wbsar.cli.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The whole command lines, from {@code wbsar} on, with which a command's {@code --help} ends. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@interface Example {
  String[] value();
}
