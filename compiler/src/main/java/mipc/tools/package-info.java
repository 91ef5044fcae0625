/** What works on whole models for their users: recognising inputs, validating formulations and running studies. */
package mipc.tools;
